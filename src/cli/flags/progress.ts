import { type Command, InvalidArgumentError } from 'commander';

/** Numbers from `first` to `last`, both included. */
export type Range = readonly [first: number, last: number];

export interface ProgressFlags {
  readonly cut?: readonly Range[] | 'all';
  readonly spoilt?: readonly string[];
  readonly lock?: readonly Range[] | 'none';
}

function rangesOr<Word extends string>(word: Word) {
  return (text: string): readonly Range[] | Word => {
    if (text.toLowerCase() === word) return word;
    return text.split(',').map((each): Range => {
      const [, first, last = first] = /^\s*(\d{1,15})(?:\s*-\s*(\d{1,15}))?\s*$/.exec(each) ?? [];
      if (Number(first) >= 1 && Number(first) <= Number(last)) return [Number(first), Number(last)];
      throw new InvalidArgumentError(`Write numbers from 1, as in 1-4,7, or "${word}".`);
    });
  };
}

export function addProgressFlags(command: Command): void {
  const partOf = (text: string): string => text.split('=')[0].trim().toLowerCase();
  const collect = (text: string, earlier: readonly string[] = []): string[] => [
    ...earlier.filter((each) => partOf(each) !== partOf(text)),
    text,
  ];
  command
    .optionsGroup('Work so far:')
    .option('--cut <plates|all>', 'the plates that are cut, by their numbers on paper: 1-4,7', rangesOr('all'))
    .option('--spoilt <part[=copies]>', 'a part to make again, by name or number; repeatable', collect)
    .option('--lock <layouts|none>', 'layouts to keep as they are (default: those locked before)', rangesOr('none'));
}
