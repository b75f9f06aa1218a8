import type { Job, Rules, Stock } from '../../model/job.js';
import { formatLength } from '../../model/length.js';
import { rowsCutWith } from '../../model/matched.js';
import { canBeCut, hostsOf } from '../problem/ways-round.js';

/** A rule in words, and the job's rules and a plate without it. */
interface Suspect {
  readonly words: string;
  readonly rules?: Partial<Rules>;
  readonly plate?: Partial<Stock>;
}

/** Names the rules that keep a row's part, or the set that it leads, off plates that are large enough for it. */
export function ruleReasons(job: Job): (row: number, plates: readonly Stock[]) => string {
  const suspects = suspectsOf(job).map((suspect) => ({
    ...suspect,
    job: { ...job, rules: { ...job.rules, ...suspect.rules } },
  }));
  return (row, plates) => {
    const stacks = rowsCutWith(job, row).length;
    if (stacks > (job.rules.maxStacks ?? Infinity))
      return `It takes ${stacks} stacks at once, and --max-stacks allows ${job.rules.maxStacks}.`;
    const inForce = suspects.filter(({ plate }) => !plate || plates.some(({ defects }) => defects));
    const guilty = inForce.filter((suspect) =>
      plates.some((plate) => canBeCut(hostsOf(suspect.job, { ...plate, ...suspect.plate }), row)),
    );
    const words = (guilty.length > 0 ? guilty : inForce).map((suspect) => suspect.words);
    return `No plate that is large enough can give it with ${words.join(' and ')}.`;
  };
}

function suspectsOf({ rules, unit }: Job): Suspect[] {
  const lengthRule = (
    name: 'minStrip' | 'maxStrip' | 'minWaste' | 'maxCut',
    words: string,
    flag: string,
  ): Suspect[] => {
    const value = rules[name];
    if (value === undefined) return [];
    return [{ words: `${words} ${formatLength(value, unit)} ${unit} (${flag})`, rules: { [name]: undefined } }];
  };
  const { stages, firstCut } = rules;
  return [
    { words: 'its defects avoided (--defects)', plate: { defects: undefined } },
    ...lengthRule('minStrip', 'strips of at least', '--min-strip'),
    ...lengthRule('maxStrip', 'strips of at most', '--max-strip'),
    ...lengthRule('minWaste', 'waste of at least', '--min-waste'),
    ...lengthRule('maxCut', 'cuts of at most', '--max-cut'),
    ...(stages
      ? [{ words: `at most ${stages} ${stages > 1 ? 'stages' : 'stage'} (--stages)`, rules: { stages: undefined } }]
      : []),
    ...(firstCut ? [{ words: `a first cut along the ${firstCut} (--first-cut)`, rules: { firstCut: undefined } }] : []),
  ];
}
