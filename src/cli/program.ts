import { Command, CommanderError, Option } from 'commander';
import { LARGEST_SEED, MOST_THREADS, PLATE_SEARCHES } from '../node/search-settings.js';
import { LP_SOLVERS, PRICINGS } from '../planner/problem/search.js';
import { EXIT } from './exit-status.js';
import { addFileFlags, addReadFlags, addSawFlags, LARGEST_COUNT, timeLimitOption } from './flags/groups.js';
import { watchForMistakes } from './flags/mistakes.js';
import { addProgressFlags } from './flags/progress.js';
import { addRuleFlags } from './flags/rule-flags.js';
import { assignments, decimal, orWord, wholeNumber } from './flags/values.js';
import { print, tell } from './terminal.js';

const DEFAULT_PORT = 4173;
const MOST_POINTS = 1_000_000;
const LAST_PORT = 65_535;

interface Subcommand {
  readonly usage: string;
  readonly summary: string;
  readonly example: string;
  /** A command's own code is loaded only when it runs, so that each starts quickly. */
  load(): Promise<{ run(...operandsThenFlags: never[]): Promise<number> }>;
  addFlags?(command: Command): void;
}

const COMMANDS: readonly Subcommand[] = [
  {
    usage: 'plan <order...>',
    summary: 'plan one or more order books: how many plates, and how each is cut',
    example: 'platecut plan order.csv --plate 2800x2070 --kerf 4 --trim 10 --out out',
    load: () => import('./commands/plan.js'),
    addFlags: addPlanFlags,
  },
  {
    usage: 'rest <plan.json> [order...]',
    summary: 'plan what remains of a saved plan, after spoilt parts or a change of the order',
    example: 'platecut rest out/plan.json --cut 1-3 --spoilt side --out out-2',
    load: () => import('./commands/rest.js'),
    addFlags: addRestFlags,
  },
  {
    usage: 'pattern <pieces>',
    summary: 'find the most valuable way to cut one plate',
    example: 'platecut pattern pieces.csv --plate 2440x1220 --search exact',
    load: () => import('./commands/pattern.js'),
    addFlags: addPatternFlags,
  },
  {
    usage: 'read <order>',
    summary: 'show how an order file is understood',
    example: 'platecut read order.csv --map length="Cut L"',
    load: () => import('./commands/read.js'),
    addFlags: (command) =>
      addReadFlags(
        command.option('--json', 'print the reading as JSON').option('--bars', 'read it as for a stock that has bars'),
      ),
  },
  {
    usage: 'check <plan.json>',
    summary: 'verify a saved plan',
    example: 'platecut check out/plan.json',
    load: () => import('./commands/check.js'),
  },
  {
    usage: 'export <plan.json>',
    summary: 'write a saved plan in other formats',
    example: 'platecut export out/plan.json --out out --format labels,dxf',
    load: () => import('./commands/export.js'),
    addFlags: (command) => addFileFlags(command, new Option('--out <dir>', 'the folder').makeOptionMandatory()),
  },
  {
    usage: 'serve',
    summary: 'serve the web page on this computer',
    example: 'platecut serve --port 8080',
    load: () => import('./commands/serve.js'),
    addFlags: (command) => command.option('--port <N>', '0 picks a free one', wholeNumber(0, LAST_PORT), DEFAULT_PORT),
  },
];

function addPlanFlags(command: Command): void {
  command
    .option('--json', 'print plan.json instead of the summary')
    .option('--title <text>', "the job's name on paper (default: the order file's name)")
    .optionsGroup('Stock (give one of --plate, --bar, --roll and --stock):')
    .addOption(new Option('--plate <LxW>', 'one plate size, in any number').conflicts('stock'))
    .addOption(new Option('--bar <L>', 'one length of bar, in any number').conflicts(['plate', 'stock']))
    .addOption(new Option('--roll <W>', 'one width of roll, without end').conflicts(['plate', 'bar', 'stock']))
    .option('--stock <file>', 'a list of plates, bars, rolls and offcuts')
    .addOption(stockMapOption())
    .addOption(stockSheetOption())
    .option('--defects <file>', 'flaws that no part may lie on: rows of stock,x,y,length,width');
  addSawFlags(command);
  addRuleFlags(command);
  addSearchAndFileFlags(command);
}

function addRestFlags(command: Command): void {
  command
    .option('--json', 'print plan.json instead of the summary')
    .option('--title <text>', "the job's name on paper (default: that of the saved plan)");
  addProgressFlags(command);
  command
    .optionsGroup('Stock:')
    .option('--stock <file>', "the stock as it is now (default: the plan's, after the cut plates)")
    .addOption(stockMapOption())
    .addOption(stockSheetOption());
  addSearchAndFileFlags(command);
}

function stockMapOption(): Option {
  return new Option('--stock-map <role=heading>', 'as --map, for the stock file').argParser(
    assignments('cost="Net price"'),
  );
}

function stockSheetOption(): Option {
  return new Option('--stock-sheet <name>', 'as --sheet, for the stock file');
}

function addSearchAndFileFlags(command: Command): void {
  const effort = decimal((value) => value > 0, 'Write a number above 0.');
  command
    .optionsGroup('Search:')
    .addOption(timeLimitOption())
    .option('--effort <N>', 'a count of work that replaces the clock, so that a run repeats exactly', effort)
    .option('--threads <N>', 'search threads (default: all cores, at most 8)', wholeNumber(1, MOST_THREADS))
    .option('--seed <N>', 'the start of the random choices', wholeNumber(0, LARGEST_SEED))
    .addOption(new Option('--lp <solver>', 'the LP solver').choices(LP_SOLVERS).default('auto'))
    .addOption(
      new Option('--pricing <method>', 'dfhc: column generation with DF/HC alone').choices(PRICINGS).default('auto'),
    );
  addFileFlags(command, new Option('--out <dir>', 'write plan.json and the formats into this folder'));
  addReadFlags(command);
}

function addPatternFlags(command: Command): void {
  const alpha = decimal((value) => value > 0 && value <= 1, 'Write a number above 0 and up to 1.');
  const beta = decimal((value) => value > 0, 'Write a number above 0.');
  command.requiredOption('--plate <LxW>', 'the size of the plate').option('--json', 'print the pattern as JSON');
  addSawFlags(command);
  command
    .optionsGroup('Search:')
    .addOption(new Option('--search <method>', 'the search (default: dfhc)').choices(PLATE_SEARCHES))
    .option('--depth <N|any>', 'levels searched before each climb', orWord('any', wholeNumber(1, LARGEST_COUNT)))
    .option('--alpha <A|off>', 'the threshold of heuristic H2', orWord('off', alpha))
    .option('--beta <B|off>', 'the threshold of heuristic H3', orWord('off', beta))
    .option('--max-points <M>', 'the most cut positions on a side (heuristic H1)', wholeNumber(1, MOST_POINTS))
    .addOption(timeLimitOption());
  addReadFlags(command);
}

/** Runs the command that `words` name, and gives its exit status. */
export async function runProgram(
  words: readonly string[],
  { version, description }: { version: string; description: string },
): Promise<number> {
  const examples = COMMANDS.map(({ example }) => `  ${example}`).join('\n');
  const program = new Command('platecut')
    .description(description)
    .version(version)
    .addHelpText('after', `\nExamples:\n${examples}\n\n"platecut COMMAND --help" lists a command's flags.`)
    .configureOutput({ writeOut: print, writeErr: tell })
    .showHelpAfterError('Add --help to see what can be given.')
    .exitOverride();

  let status: number = EXIT.done;
  for (const { usage, summary, example, load, addFlags } of COMMANDS) {
    const command = program.command(usage).description(summary);
    const piping = command.registeredArguments.length > 0 ? '\n\nA file named - is standard input.' : '';
    command.addHelpText('after', `\nExample:\n  ${example}${piping}`);
    addFlags?.(command);
    watchForMistakes(command, words);
    command.action(async (...operandsThenFlags) => {
      status = await (await load()).run(...(operandsThenFlags as never[]));
    });
  }
  try {
    await program.parseAsync(words, { from: 'user' });
  } catch (error) {
    if (!(error instanceof CommanderError)) throw error;
    return error.exitCode === 0 ? EXIT.done : EXIT.badInput;
  }
  return status;
}
