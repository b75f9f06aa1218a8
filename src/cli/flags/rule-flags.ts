import { type Command, Option } from 'commander';
import type { Rules } from '../../model/job.js';
import { LIMITS } from '../../model/limits.js';
import { MOST_SECONDS, type SawTimes, USUAL_TIMES } from '../../model/saw-times.js';
import { LARGEST_COUNT } from './groups.js';
import { decimal, wholeNumber } from './values.js';

export interface RuleFlag {
  readonly help: string;
  /** What the flag takes; absent for a switch. A `length` or an `LxW` is read once the job's unit is known. */
  readonly value?: string;
  readonly parse?: (text: string) => number;
  readonly choices?: readonly string[];
}

function cost(help: string): RuleFlag {
  const parse = decimal((value) => value <= LIMITS.cost, `Write a cost from 0 to ${LIMITS.cost}.`);
  return { value: 'C', help: `${help}, in the plates' cost unit`, parse };
}

function seconds(name: keyof SawTimes, help: string): RuleFlag {
  const parse = decimal((value) => value <= MOST_SECONDS, `Write a number of seconds from 0 to ${MOST_SECONDS}.`);
  return { value: 'S', help: `${help} (default: ${USUAL_TIMES[name]})`, parse };
}

/** The flags of `plan` besides the saw's basic rules, by trade and by their names in `Rules`. A row is all that one needs. */
const BY_TRADE: Readonly<Record<string, { readonly [Name in keyof Rules]?: RuleFlag }>> = {
  Offcuts: {
    minOffcut: { value: 'LxW', help: 'cut free and keep leftovers of at least this size' },
    offcutValue: {
      value: 'percent',
      help: 'what an offcut without a cost is worth, against new material (default: 100)',
      parse: (text) => decimal((value) => value <= 100, 'Write a percentage from 0 to 100.')(text.replace(/%$/, '')),
    },
  },
  'Edge bands and veneer': {
    deductBands: { help: 'take edge bands off the ordered sizes' },
    bandOverhang: { value: 'length', help: 'added to each banded edge, in the metres of band' },
    oversize: { value: 'length', help: "added to each part's length and width, for trimming later" },
  },
  'Work at the saw': {
    setupCost: cost('the cost of each distinct layout'),
    book: { value: 'N', help: 'how many plates the saw cuts at once', parse: wholeNumber(1, LARGEST_COUNT) },
    maxFence: { value: 'length', help: 'the farthest that the fence goes' },
    hourCost: cost('the cost of an hour at the saw'),
    cutSeconds: seconds('cutSeconds', 'the time for a cut'),
    pickupSeconds: seconds('pickupSeconds', 'for taking or turning a piece'),
    fenceSeconds: seconds('fenceSeconds', 'for moving the fence'),
    loadSeconds: seconds('loadSeconds', 'for loading and clearing the saw'),
  },
  'Beam saws and glass tables': {
    firstCut: { value: 'side', help: 'the side that the first cuts run along', choices: ['length', 'width'] },
    minStrip: { value: 'length', help: 'the narrowest strip that the first cuts may make' },
    maxStrip: { value: 'length', help: 'the widest strip that they may make' },
    minWaste: { value: 'length', help: 'the thinnest piece of waste that can be cut or broken off' },
    maxCut: { value: 'length', help: 'the longest cut, and the longest section of a roll' },
    maxStacks: {
      value: 'N',
      help: 'the most part rows that are begun and not finished at any time',
      parse: wholeNumber(1, LARGEST_COUNT),
    },
  },
};

export const RULE_FLAGS = Object.entries(BY_TRADE).flatMap(([trade, rules]) =>
  Object.entries(rules).map(([name, row]) => ({
    ...row,
    trade,
    name: name as keyof Rules,
    flag: `--${name.replace(/[A-Z]/g, '-$&').toLowerCase()}`,
  })),
);

export function addRuleFlags(command: Command): void {
  for (const { flag, trade, help, value, parse, choices } of RULE_FLAGS) {
    const option = new Option(value ? `${flag} <${value}>` : flag, help).helpGroup(`${trade}:`);
    if (parse) option.argParser(parse);
    if (choices) option.choices(choices);
    command.addOption(option);
  }
}
