import type { VNode } from 'preact';
import { UNITS } from '../../model/length.js';
import { ChoiceField } from '../controls/fields.js';
import { FileButton } from '../controls/file-button.js';
import type { List, ListKind } from '../job/draft.js';
import { canReadAgain, openDefects, readAgain } from '../state/open.js';
import { editList } from '../state/work.js';

const ENCODINGS = new Map([
  ['utf-8', 'Unicode (UTF-8)'],
  ['utf-16le', 'Unicode (UTF-16)'],
  ['windows-1252', 'Western European'],
  ['windows-1250', 'Central European'],
  ['windows-1251', 'Cyrillic'],
  ['windows-1253', 'Greek'],
  ['windows-1254', 'Turkish'],
  ['windows-1257', 'Baltic'],
]);

const MARKS = [
  ['', 'Work it out'],
  ['.', 'Point: 563.5'],
  [',', 'Comma: 563,5'],
] as const;

/** The choices that settle a file which can be read in more than one way. */
export function ReadingOptions({ kind, list }: { kind: ListKind; list: List }): VNode {
  const { sheet, sheets = [], encoding } = list;
  const hasChoice = sheet === undefined ? encoding !== undefined : sheets.length > 1;
  const atHand = hasChoice && canReadAgain(kind);
  return (
    <details open={atHand && sheet !== undefined}>
      <summary>Reading options</summary>
      <div class="options">
        <ChoiceField
          label="Decimal mark"
          value={list.decimal ?? ''}
          choices={MARKS}
          onChange={(mark) => editList(kind, (now) => ({ ...now, decimal: mark || undefined }))}
        />
        {list.unit && (
          <ChoiceField
            label="Bare numbers are in"
            value={list.unit}
            choices={UNITS.map((unit) => [unit, unit])}
            onChange={(unit) => editList(kind, (now) => ({ ...now, unit }))}
          />
        )}
        {atHand && sheet !== undefined && (
          <ChoiceField
            label="Sheet"
            value={sheet}
            choices={sheets.map((name) => [name, name])}
            onChange={(name) => readAgain(kind, { sheet: name })}
          />
        )}
        {atHand && sheet === undefined && encoding !== undefined && (
          <ChoiceField
            label="Encoding"
            value={encoding}
            choices={[...new Map([[encoding, encoding], ...ENCODINGS])]}
            onChange={(name) => readAgain(kind, { encoding: name })}
          />
        )}
        {kind === 'stock' && (
          <FileButton look="button" label="Add a file of defects" accept=".csv,.tsv,.txt,.xlsx" onFile={openDefects}>
            Add a file of defects
          </FileButton>
        )}
        {hasChoice && !atHand && <p class="hint">Open the file again to choose its sheet or encoding.</p>}
      </div>
    </details>
  );
}
