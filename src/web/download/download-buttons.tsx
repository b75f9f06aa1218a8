import type { VNode } from 'preact';
import type { Plan } from '../../model/plan.js';
import { FORMATS, type Format } from '../../write/export-options.js';
import { Dialog, useDialog } from '../controls/dialog.js';
import { Icon } from '../controls/icon.js';
import { Note } from '../controls/note.js';
import { notice } from '../state/notice.js';
import { outOfDate } from '../state/result.js';
import { download, preparing } from './download.js';
import { ExportFields } from './export-fields.js';

const PDF: readonly Format[] = ['pdf'];

const DOWNLOADS: readonly (readonly [title: string, about: string, formats: readonly Format[]])[] = [
  ['Cutting plan, PDF', 'Drawings, parts and cuts, to print for the saw', PDF],
  ['Labels, PDF', 'One for each part and kept offcut', ['labels']],
  ['Workbook, Excel', 'Plates, parts, cuts and costs', ['xlsx']],
  ['Tables, CSV', 'Parts, cuts and the rack after cutting', ['csv']],
  ['Drawings, SVG', 'A picture of each pattern', ['svg']],
  ['Drawings, DXF', 'Each pattern at true size, for CAD and CNC', ['dxf']],
  ['Beam saw, PTX', 'Parts, boards and patterns. No saw has read such a file of ours yet', ['ptx']],
  ['Saved plan, JSON', 'The job and its plan, to open here again', []],
  ['Everything, ZIP', 'All of these in one file', FORMATS],
];

export function DownloadButtons({ plan }: { plan: Plan }): VNode {
  const dialog = useDialog();
  const busy = preparing.value;
  return (
    <div class="row downloads">
      <button
        type="button"
        class={outOfDate.value ? 'button' : 'button primary'}
        aria-disabled={busy !== undefined}
        onClick={() => download(PDF)}
      >
        <Icon name="download" /> {busy ? 'Preparing…' : 'Download PDF'}
      </button>
      <button type="button" class="button" onClick={dialog.open}>
        Other files
      </button>
      {dialog.isOpen && (
        <Dialog title="Download" onClose={dialog.close}>
          {outOfDate.value && <Note tone="warning">This plan is out of date: its files lack your latest changes.</Note>}
          <ul class="choices">
            {DOWNLOADS.map(([title, about, formats]) => (
              <li key={title}>
                <button
                  type="button"
                  class="choice"
                  aria-disabled={busy !== undefined}
                  onClick={() => download(formats)}
                >
                  <strong>
                    {title} <Icon name="download" />
                  </strong>{' '}
                  <span class="hint">{busy === formats ? 'Preparing…' : about}</span>
                </button>
              </li>
            ))}
          </ul>
          <div role="alert">{notice.value && <Note tone={notice.value.tone}>{notice.value.text}</Note>}</div>
          <ExportFields unit={plan.job.unit} />
        </Dialog>
      )}
    </div>
  );
}
