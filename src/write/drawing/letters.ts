import { grouped } from '../../model/grouped.js';
import { PLATE_LABEL, type Step } from '../../saw/step.js';
import { callOut } from './callout.js';
import type { Scene } from './scene.js';
import { type Box, inset } from './shapes.js';
import { letterSize, letterSymbol } from './symbols.js';

/** Between the letters and the edges of their piece, in points: clear of a band's bar, or failing that of the cut. */
const CLEARANCES = [4, 1];

/** The pieces that have one bottom left corner, the outermost first. */
interface Corner {
  readonly letters: readonly string[];
  readonly innermost: Box;
}

/** Puts the letter of each piece that is taken up again at its bottom left corner. Returns how many found no room. */
export function drawLetters(scene: Scene, steps: readonly Step[]): number {
  return cornersOf(scene, steps)
    .filter((corner) => !putInside(scene, corner))
    .filter((corner) => !putBeside(scene, corner))
    .reduce((sum, { letters }) => sum + letters.length, 0);
}

function cornersOf({ pattern: { tree }, boxOf }: Scene, steps: readonly Step[]): Corner[] {
  const later = steps.filter(({ take }) => take !== PLATE_LABEL);
  const pieces = grouped(later, ({ take }) => take).map(([{ take, cuts }]) => {
    // A piece may still carry trim when it is first taken up.
    const { piece } = cuts[0];
    const [x, y] = [Math.max(piece.x, tree.x), Math.max(piece.y, tree.y)];
    return { take, x, y, length: piece.x + piece.length - x, width: piece.y + piece.width - y };
  });
  return grouped(pieces, ({ x, y }) => `${x} ${y}`).map((nested) => ({
    letters: nested.map(({ take }) => take),
    innermost: boxOf(nested[nested.length - 1]),
  }));
}

/** In a row, or else in a column. */
function putInside({ measure, taken, lettering }: Scene, { letters, innermost }: Corner): boolean {
  const { width, height } = letterSize(letters, measure);
  const ways = CLEARANCES.flatMap((gap) => [true, false].map((isRow) => ({ gap, isRow })));
  for (const { gap, isRow } of ways) {
    const [across, up] = isRow ? [width * letters.length, height] : [width, height * letters.length];
    const [left, bottom] = [innermost.x + gap, innermost.y + innermost.height - gap];
    const box = { x: left, y: bottom - up, width: across, height: up };
    if (across + gap > innermost.width || up + gap > innermost.height || !taken.isFree(inset(box, -0.5))) continue;
    taken.take(box);
    for (const [at, letter] of letters.entries()) {
      const [x, y] = isRow ? [left + at * width, bottom - height] : [left, bottom - (at + 1) * height];
      lettering.push(...letterSymbol(letter, { x, y, width, height }));
    }
    return true;
  }
  return false;
}

/** With a line to the corner. */
function putBeside(scene: Scene, { letters, innermost }: Corner): boolean {
  const corner = [innermost.x, innermost.y + innermost.height] as const;
  const { width, height } = letterSize(letters, scene.measure);
  const size = { width: width * letters.length, height };
  const box = callOut(scene, [corner], true, size, {}) ?? callOut(scene, [corner], false, size, {});
  if (!box) return false;
  for (const [at, letter] of letters.entries()) {
    scene.lettering.push(...letterSymbol(letter, { ...box, x: box.x + at * width, width }));
  }
  return true;
}
