import type { Command } from 'commander';
import { warn } from '../terminal.js';

const FLAG = /^(--[a-z][a-z-]*(=.*)?|-h)$/s;

/**
 * Catches what the parser lets through: a flag that takes the next flag for its value, and a value that a later one
 * replaces. `words` are all those of the command line.
 */
export function watchForMistakes(command: Command, words: readonly string[]): void {
  for (const option of command.options.filter(({ required }) => required)) {
    const flag = `--${option.name()}`;
    // A flag that assigns roles is repeated on purpose, and loses a value only when a role comes twice.
    const assigns = option.flags.includes('=');
    const earlier = new Map<string, string>();
    command.on(`option:${option.name()}`, (text: string) => {
      if (FLAG.test(text) && !words.includes(`${flag}=${text}`)) {
        command.error(
          `error: ${flag} needs a value, but ${text} follows it. If that is the value, write ${flag}=${text}`,
        );
      }
      const role = assigns ? text.split('=')[0].trim().toLowerCase() : '';
      const replaced = earlier.get(role) ?? text;
      if (replaced !== text) warn(`${flag} is given more than once: "${text}" replaces "${replaced}".`);
      earlier.set(role, text);
    });
  }
  command.hook('preAction', () => {
    if (['effort', 'timeLimit'].every((name) => command.getOptionValueSource(name) === 'cli')) {
      warn('--effort replaces the clock, so --time-limit has no effect.');
    }
  });
}
