import type { VNode } from 'preact';
import type { Unit } from '../../model/length.js';
import { LAYERS } from '../../write/dxf-layers.js';
import { LABEL_SHEETS, USUAL_SHEET } from '../../write/pdf/label-sheets.js';
import { usualPaper } from '../../write/pdf/paper.js';
import { ChoiceField, TextField } from '../controls/fields.js';
import { FileButton } from '../controls/file-button.js';
import type { PrintChoices } from '../shop/records.js';
import { attempt } from '../state/notice.js';
import { changeQuietly, records } from '../state/records.js';
import { font } from './download.js';

const PAPERS = [
  ['a4', 'A4'],
  ['letter', 'Letter'],
] as const;

const CODES = [
  ['qr', 'QR code'],
  ['code128', 'Bar code (Code 128)'],
] as const;

const USUAL_ROLL = '100 x 50 mm';
const SHEETS = LABEL_SHEETS.map(({ name, description }) => [name, description] as const);

function choose(changes: PrintChoices): void {
  changeQuietly({ print: { ...records.value.print, ...changes } });
}

function chooseFont(bytes: Uint8Array | undefined): void {
  font.value = bytes;
}

export function ExportFields({ unit }: { unit: Unit }): VNode {
  const chosen: PrintChoices = records.value.print ?? {};
  const { paper = usualPaper(unit), labels = USUAL_SHEET[paper], code = 'qr', layers } = chosen;
  const isRoll = !SHEETS.some(([name]) => name === labels);
  const takeFont = (file: File): Promise<void> =>
    attempt(async () => chooseFont(new Uint8Array(await file.arrayBuffer())));
  return (
    <details>
      <summary>Paper, labels, font and layers</summary>
      <div class="stack">
        <div class="options">
          <ChoiceField label="Paper" value={paper} choices={PAPERS} onChange={(next) => choose({ paper: next })} />
          <ChoiceField
            label="Labels"
            value={isRoll ? USUAL_ROLL : labels}
            choices={[...SHEETS, [USUAL_ROLL, 'A roll']]}
            onChange={(next) => choose({ labels: next })}
          />
          {isRoll && (
            <TextField label="Size of one label" value={labels} onChange={(next) => choose({ labels: next })} />
          )}
          <ChoiceField
            label="Code on labels"
            value={code}
            choices={CODES}
            onChange={(next) => choose({ code: next })}
          />
        </div>
        <div class="row">
          <FileButton look="button" label="Choose a font" accept=".ttf,.otf" onFile={takeFont}>
            Choose a font
          </FileButton>
          <span class="hint">
            {font.value ? 'PDFs use your font.' : 'The PDFs’ own font covers Latin, Greek and Cyrillic.'}
          </span>
          {font.value && (
            <button type="button" class="link" onClick={() => chooseFont(undefined)}>
              Use the standard font
            </button>
          )}
        </div>
        <div class="pair">
          {LAYERS.map((layer) => (
            <TextField
              key={layer}
              label={`DXF layer for ${layer}`}
              placeholder={layer.toUpperCase()}
              value={layers?.[layer] ?? ''}
              onChange={(name) => choose({ layers: { ...layers, [layer]: name || undefined } })}
            />
          ))}
        </div>
      </div>
    </details>
  );
}
