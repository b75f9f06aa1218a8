import type { VNode } from 'preact';
import { useId } from 'preact/hooks';

interface FieldProps<Value> {
  readonly label: string;
  readonly value: Value;
  readonly hint?: string;
  onChange(value: Value): void;
}

interface TextFieldProps extends FieldProps<string> {
  readonly suffix?: string;
  readonly placeholder?: string;
  readonly fault?: string;
  /** Brings up a phone's number pad. */
  readonly keypad?: boolean;
}

export function TextField(props: TextFieldProps): VNode {
  const { label, value, hint, suffix, placeholder, fault, keypad, onChange } = props;
  const id = useId();
  return (
    <div class="field">
      <label for={id}>{label}</label>
      <div class="with-suffix">
        <input
          id={id}
          class="entry"
          type="text"
          autocomplete="off"
          inputmode={keypad ? 'decimal' : undefined}
          value={value}
          placeholder={placeholder}
          aria-invalid={fault !== undefined}
          aria-describedby={`${id}-suffix ${id}-about`}
          onInput={(event) => onChange(event.currentTarget.value)}
        />
        <span id={`${id}-suffix`}>{suffix}</span>
      </div>
      <p id={`${id}-about`} class={fault ? 'field-fault' : 'hint'} hidden={!fault && !hint}>
        {fault ?? hint}
      </p>
    </div>
  );
}

interface ChoiceFieldProps<Value extends string> extends FieldProps<Value> {
  readonly choices: readonly (readonly [value: Value, label: string])[];
}

export function ChoiceField<Value extends string>(props: ChoiceFieldProps<Value>): VNode {
  const { label, value, hint, choices, onChange } = props;
  const id = useId();
  return (
    <div class="field">
      <label for={id}>{label}</label>
      <select
        id={id}
        class="entry"
        value={value}
        aria-describedby={hint && `${id}-about`}
        onChange={(event) => onChange(event.currentTarget.value as Value)}
      >
        {choices.map(([choice, text]) => (
          <option key={choice} value={choice}>
            {text}
          </option>
        ))}
      </select>
      {hint && (
        <p id={`${id}-about`} class="hint">
          {hint}
        </p>
      )}
    </div>
  );
}

export function TickField({ label, value, hint, onChange }: FieldProps<boolean>): VNode {
  return (
    <label class="tick">
      <input type="checkbox" checked={value} onChange={(event) => onChange(event.currentTarget.checked)} />
      <span>
        {label}
        {hint && <span class="hint">{hint}</span>}
      </span>
    </label>
  );
}
