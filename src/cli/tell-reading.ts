import type { Reading } from '../read/reading.js';
import { tell, warnOfEach } from './terminal.js';

/** Lists every row that was skipped and every doubt about the file. */
export function warnOfReading({ file, skipped, warnings }: Reading): void {
  if (skipped.length > 0) tell(skipped.map(({ line, reason }) => `${file} line ${line} skipped: ${reason}`).join('\n'));
  warnOfEach(warnings);
}
