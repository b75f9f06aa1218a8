import {
  Colors,
  Dxfier,
  DxfWriter,
  point2d,
  point3d,
  TextHorizontalAlignment,
  TextVerticalAlignment,
  Units,
} from '@tarikjabiri/dxf';
import { formatSize, type Rectangle, type Size } from '../model/geometry.js';
import { inUnit, type Length, type Unit } from '../model/length.js';
import { leavesOf, type Plan, patternMaterial, patternPlate } from '../model/plan.js';
import { pieceNoun } from '../model/stock-kinds.js';
import { outcomeName } from '../saw/describe-step.js';
import { spanOf } from '../saw/pass.js';
import { sawSteps } from '../saw/saw-steps.js';
import { LAYERS, type Layer, layerNames } from './dxf-layers.js';
import { counted, planName, platePhrase } from './phrases.js';

const DXF_UNITS: Record<Unit, Units> = {
  mm: Units.Millimeters,
  cm: Units.Centimeters,
  m: Units.Meters,
  in: Units.Inches,
};
const COLOURS: Record<Layer, Colors> = {
  plate: Colors.White,
  parts: Colors.Blue,
  cuts: Colors.Red,
  text: Colors.Green,
};

/** Only a plate with defects has it. */
const DEFECTS_LAYER = 'DEFECTS';

/** The tallest text, as a share of the plate's longer side. */
const TEXT_HEIGHT = 1 / 70;
/** The width at which a bar is drawn, as a share of its length. */
const BAR_HEIGHT = 1 / 40;
/** Room for one character and for one line, in text heights. Generous, as the reader's font is not known. */
const CHARACTER_WIDTH = 0.9;
const LINE_HEIGHT = 1.6;
/** Even when all need escaping, this many characters stay below the 2049 that a DXF value may hold. */
const MOST_CHARACTERS = 250;

/** Entities that the library may hold at once. Each takes some kilobytes there, against 150 bytes as text. */
const BATCH = 2000;
const END_OF_ENTITIES = '\n0\nENDSEC\n0\nSECTION\n2\nOBJECTS\n';

/** A pattern at true size in the job's unit, with the origin at the untrimmed plate's corner. */
export function patternDxf(plan: Plan, index: number, renamed?: Partial<Record<Layer, string>>): string {
  const { job, patterns } = plan;
  const { unit } = job;
  const pattern = patterns[index];
  const stock = patternPlate(job, pattern);
  // A bar has no width, and is drawn at that of its profile where that is known.
  const across = stock.bar && (patternMaterial(job, pattern).barWidth ?? Math.round(BAR_HEIGHT * stock.length));
  const drawn = <Shape extends Size>(shape: Shape): Shape => (across ? { ...shape, y: 0, width: across } : shape);
  const plate = drawn(stock);
  const names = layerNames(renamed);
  const dxf = new DxfWriter();
  dxf.setUnits(DXF_UNITS[unit]);
  dxf.setVariable('$MEASUREMENT', { 70: unit === 'in' ? 0 : 1 });
  // The default font has Latin letters only.
  dxf.document.styleStandard.fontFileName = 'arial.ttf';
  for (const layer of LAYERS) if (!dxf.layer(names[layer])) dxf.addLayer(names[layer], COLOURS[layer]);

  const written: string[] = [];
  const at = (length: Length): number => inUnit(Math.round(length), unit);
  const outline = ({ x, y, length, width }: Rectangle, layerName: string): void => {
    dxf.addRectangle(point2d(at(x), at(y + width)), point2d(at(x + length), at(y)), { layerName });
  };
  const tallest = TEXT_HEIGHT * Math.max(plate.length, plate.width);
  const write = (lines: readonly string[], box: Rectangle): void => {
    const texts = lines.map(oneLine);
    const { height, upright } = fitText(texts, box, tallest);
    for (const [line, text] of texts.entries()) {
      const below = (line - (texts.length - 1) / 2) * LINE_HEIGHT * height;
      const [x, y] = [box.x + box.length / 2 + (upright ? 0 : below), box.y + box.width / 2 - (upright ? below : 0)];
      const centre = point3d(at(x), at(y));
      dxf.addText(centre, at(height), literalText(text), {
        layerName: names.text,
        rotation: upright ? 0 : 90,
        horizontalAlignment: TextHorizontalAlignment.Center,
        verticalAlignment: TextVerticalAlignment.Middle,
        secondAlignmentPoint: centre,
      });
    }
  };

  outline({ x: 0, y: 0, length: plate.length, width: plate.width }, names.plate);
  const source = platePhrase(job, pattern.stock, patternMaterial(job, pattern), pattern.length);
  const title = `Pattern ${index + 1}: cut ${counted(pattern.count, pieceNoun(stock))} of ${source} · ${planName(plan)}`;
  write([title], {
    x: 0,
    y: plate.width,
    length: plate.length,
    width: Math.min(3 * tallest, plate.length),
  });
  for (const defect of plate.defects ?? []) {
    if (!dxf.layer(DEFECTS_LAYER)) dxf.addLayer(DEFECTS_LAYER, Colors.Magenta);
    outline(drawn(defect), DEFECTS_LAYER);
  }
  for (const leaf of leavesOf(pattern.tree)) {
    if (leaf.kind === 'waste') continue;
    if (leaf.kind === 'part') outline(drawn(leaf), names.parts);
    const size = leaf.kind === 'part' ? job.parts[pattern.placements[leaf.placement].part] : leaf;
    write([outcomeName(job, pattern, { kind: 'leaf', leaf }), formatSize(size, unit)], drawn(leaf));
    if (dxf.modelSpace.entities.length > BATCH) written.push(takeEntities(dxf));
  }
  for (const { along, cuts } of sawSteps(job, pattern)) {
    for (const { piece, band } of cuts) {
      // A band that is thinner than the blade has one side at the piece's edge; the blade keeps to the other.
      const { start, end } = spanOf(band, along);
      const middle = at(start === spanOf(piece, along).start ? end - job.rules.kerf / 2 : start + job.rules.kerf / 2);
      const [from, to] =
        along === 'length'
          ? [point3d(at(band.x), middle), point3d(at(band.x + band.length), middle)]
          : [point3d(middle, at(band.y)), point3d(middle, at(band.y + drawn(band).width))];
      dxf.addLine(from, to, { layerName: names.cuts });
      if (dxf.modelSpace.entities.length > BATCH) written.push(takeEntities(dxf));
    }
  }
  written.push(takeEntities(dxf));
  const [start, end] = dxf.stringify().split(END_OF_ENTITIES);
  return `${start}${written.join('')}${END_OF_ENTITIES}${end}\n`;
}

/** Turns entities into text and lets them go. The plate's outline stays, as the library fits the opening view to it. */
function takeEntities(dxf: DxfWriter): string {
  const text = new Dxfier();
  for (const entity of dxf.modelSpace.entities.splice(1)) entity.dxfy(text);
  return text.lines.length > 0 ? `\n${text.stringify()}` : '';
}

/** The largest text that fits a box, turned where that makes it larger. */
function fitText(lines: readonly string[], box: Rectangle, tallest: number): { height: number; upright: boolean } {
  const across = (Math.max(...lines.map((line) => line.length)) + 1) * CHARACTER_WIDTH;
  const down = (lines.length + 0.5) * LINE_HEIGHT;
  const level = Math.min(tallest, box.length / across, box.width / down);
  const turned = Math.min(tallest, box.width / across, box.length / down);
  return { height: Number(Math.max(level, turned, 1).toPrecision(2)), upright: level >= turned };
}

/** A line break would end the value, and let the rest of a name pose as DXF. */
function oneLine(text: string): string {
  const characters = [...text.replace(/[\p{Cc}\p{Cs}\p{Zl}\p{Zp}]+/gu, ' ')];
  return characters.length > MOST_CHARACTERS
    ? `${characters.slice(0, MOST_CHARACTERS).join('')}…`
    : characters.join('');
}

/** CAD acts on `%%c`, `^J` and `\U+0041` in a TEXT entity. Braces and the other codes count only in MTEXT. */
function literalText(text: string): string {
  return text
    .replace(/%{2,}/g, (run) => '%%037'.repeat(run.length))
    .replaceAll('^', '^ ')
    .replaceAll('\\', '\\U+005C');
}
