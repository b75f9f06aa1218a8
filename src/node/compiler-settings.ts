import { setFlagsFromString } from 'node:v8';

/** Optimise only what is really hot, and inline little into it. */
const FLAGS = ['--interrupt-budget=400000', '--max-inlined-bytecode-size-cumulative=100', '--no-turbo-loop-peeling'];

/**
 * Node 20 has one optimising compiler, and every thread runs it for itself: in a search of a few seconds it takes over a
 * third of the processor. The flags hold for the whole process, so only the command may set them. Later versions of V8
 * have a quick compiler as well, and other flags.
 */
export function compileSparingly(): void {
  if (process.versions.v8.startsWith('11.')) for (const flag of FLAGS) setFlagsFromString(flag);
}
