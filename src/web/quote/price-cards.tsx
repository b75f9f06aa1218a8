import type { VNode } from 'preact';
import { useId, useMemo, useState } from 'preact/hooks';
import { ChoiceField, TextField, TickField } from '../controls/fields.js';
import { Icon } from '../controls/icon.js';
import { type BandPrice, bandPriceOf } from '../shop/prices.js';
import { priceFault } from '../shop/quote.js';
import { editPrices, prices } from '../state/work.js';

const BAND_UNITS = [
  ['m', 'A metre'],
  ['ft', 'A foot'],
] as const;

function currencies(): (readonly [string, string])[] {
  const names = new Intl.DisplayNames('en', { type: 'currency' });
  return [
    ['', 'None shown'],
    ...Intl.supportedValuesOf('currency').map((code) => [code, `${code} ${names.of(code)}`] as const),
  ];
}

function PriceField({ name, ...texts }: { name: 'sawHour' | 'markup' | 'tax'; label: string; suffix: string }): VNode {
  const value = prices.value[name];
  return (
    <TextField
      {...texts}
      keypad
      value={value}
      fault={priceFault(value)}
      onChange={(text) => editPrices({ [name]: text })}
    />
  );
}

export function QuotePricesCard(): VNode {
  const { shop, address, currency, showMarkup } = prices.value;
  const id = useId();
  return (
    <section class="card" aria-labelledby="quotes-title">
      <h2 id="quotes-title">For every quote</h2>
      <ChoiceField
        label="Currency"
        value={currency}
        choices={useMemo(currencies, [])}
        onChange={(next) => editPrices({ currency: next })}
      />
      <PriceField name="sawHour" label="An hour at the saw" suffix={currency} />
      <div class="pair">
        <PriceField name="markup" label="Markup" suffix="%" />
        <PriceField name="tax" label="Tax" suffix="%" />
      </div>
      <TickField
        label="Show the markup"
        hint="Else it is within the other lines."
        value={showMarkup}
        onChange={(next) => editPrices({ showMarkup: next })}
      />
      <TextField label="Your shop" value={shop} onChange={(next) => editPrices({ shop: next })} />
      <div class="field">
        <label for={id}>Address and contact</label>
        <textarea
          id={id}
          class="entry"
          rows={3}
          value={address}
          onInput={(event) => editPrices({ address: event.currentTarget.value })}
        />
      </div>
    </section>
  );
}

function setBandPrice(name: string, price: string | undefined): void {
  const { bands } = prices.value;
  const known = bandPriceOf(prices.value, name);
  const next: BandPrice[] = price === undefined ? [] : [{ name: known?.name ?? name, price }];
  editPrices({ bands: known ? bands.flatMap((band) => (band === known ? next : band)) : [...bands, ...next] }, name);
}

/** The prices of the bands in `names`, or else of all that the shop has priced, with a way to add and remove them. */
export function BandPricesCard({ names }: { names?: readonly string[] }): VNode {
  const { bands, bandsPer, currency } = prices.value;
  const [added, setAdded] = useState('');
  const add = (event: Event): void => {
    event.preventDefault();
    if (added.trim() && !bandPriceOf(prices.value, added)) setBandPrice(added.trim(), '');
    setAdded('');
  };
  return (
    <section class="card" aria-labelledby="bands-title">
      <h2 id="bands-title">Edge bands</h2>
      <ChoiceField
        label="Priced by"
        value={bandsPer}
        choices={BAND_UNITS}
        onChange={(next) => editPrices({ bandsPer: next })}
      />
      {(names ?? bands.map(({ name }) => name)).map((name) => {
        const price = bandPriceOf(prices.value, name)?.price ?? '';
        return (
          <div key={name} class="with-button">
            <TextField
              label={name}
              keypad
              value={price}
              suffix={`${currency}/${bandsPer}`}
              fault={priceFault(price)}
              onChange={(text) => setBandPrice(name, text)}
            />
            {!names && (
              <button
                type="button"
                class="button quiet"
                aria-label={`Remove ${name}`}
                onClick={() => setBandPrice(name, undefined)}
              >
                <Icon name="bin" />
              </button>
            )}
          </div>
        );
      })}
      {!names && (
        <form class="with-button" onSubmit={add}>
          <TextField
            label="Another band"
            hint="As a plan names it. A quote also asks for those that it needs."
            value={added}
            onChange={setAdded}
          />
          <button type="submit" class="button">
            Add
          </button>
        </form>
      )}
    </section>
  );
}
