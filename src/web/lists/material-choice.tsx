import type { VNode } from 'preact';
import { formatMaterial } from '../../model/material.js';
import { counted } from '../../write/phrases.js';
import { Note } from '../controls/note.js';
import { materialsOf } from '../job/materials.js';
import { review } from '../state/review.js';
import { chooseMaterial } from '../state/stock.js';
import { editSettings, job } from '../state/work.js';

/** The menu of a material cell has the stock's materials. */
export const MATERIALS_ID = 'materials';

/** Asks for the material of parts that could land on several. */
export function MaterialChoice(): VNode {
  const { unit, anyMaterial } = job.value.settings;
  const open = review.value?.openMaterial;
  const names = new Set(materialsOf(review.value?.plates ?? []).flatMap(({ material }) => material ?? []));
  return (
    <>
      <datalist id={MATERIALS_ID}>
        {[...names].map((name) => (
          <option key={name} value={name} />
        ))}
      </datalist>
      {open && (
        <Note tone={anyMaterial ? 'info' : 'warning'}>
          <p>
            {counted(open.rows, 'row')} {anyMaterial ? 'may' : 'could'} be cut from more than one material. Which is
            meant?
          </p>
          <div class="row material-choice">
            {open.choices.map((material) => (
              <button
                key={formatMaterial(material, unit)}
                type="button"
                class="chip"
                onClick={() => chooseMaterial(material)}
              >
                {formatMaterial(material, unit)}
              </button>
            ))}
            {!anyMaterial && (
              <button type="button" class="chip" onClick={() => editSettings({ anyMaterial: true })}>
                Any will do
              </button>
            )}
          </div>
        </Note>
      )}
    </>
  );
}
