import { parse } from 'csv-parse/sync';

/** The fields of each record of one name, after that name and the job's index. */
export function recordsOf(text: string, name: string): string[][] {
  const lines: string[][] = parse(text, { relax_column_count: true, record_delimiter: '\r\n' });
  return lines.filter(([first]) => first === name).map((line) => line.slice(2));
}

interface Open {
  readonly start: [x: number, y: number];
  readonly size: [length: number, width: number];
  /** Where its next piece starts. */
  used?: number;
}

/** Saws each pattern as the file says, and gives `PART x y length width` of each part and offcut, in nanometres. */
export function replayPtx(text: string, nanometres: number): string[][] {
  const at = (field: string) => Math.round(Number(field) * nanometres);
  const [boards, materials, cuts] = ['BOARDS', 'MATERIALS', 'CUTS'].map((name) => recordsOf(text, name));
  return recordsOf(text, 'PATTERNS').map(([pattern, boardIndex, type]) => {
    const board = boards[Number(boardIndex) - 1];
    const material = materials[Number(board[2]) - 1];
    const [kerf, , ...trims] = material.slice(5, 11).map(at);
    const open: Open[] = [{ start: [0, 0], size: [at(board[3]), at(board[4])] }];
    const made: string[] = [];
    for (const [, , , code, dimension, repeat, part] of cuts.filter(([own]) => own === pattern)) {
      const phase = Number(code) % 90;
      const [parent, axis] = [open[phase - 1], (phase + Number(type)) % 2];
      const [near = 0, far = 0] = trims.slice(2 * (phase - 1));
      open.length = phase;
      if (Number(code) > 90) parent.used = at(dimension) + kerf;
      for (let copy = 0; Number(code) < 90 && copy < Math.max(1, Number(repeat)); copy++) {
        const [from, piece] = [parent.used ?? near, structuredClone({ start: parent.start, size: parent.size })];
        piece.start[axis] += from;
        piece.size[axis] = at(dimension);
        if (from + at(dimension) + far > parent.size[axis]) throw new Error(`A cut of pattern ${pattern} overruns.`);
        parent.used = from + at(dimension) + kerf;
        if (part === '0') open[phase] = piece;
        else made.push([part, ...piece.start, ...piece.size].join(' '));
      }
    }
    return made.sort();
  });
}
