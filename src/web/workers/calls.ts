import { InputError } from '../../model/input-error.js';

/** The functions that a worker offers. Their arguments and results must survive a structured clone. */
type Service = Record<string, (...input: never[]) => unknown>;

export type Remote<Offered extends Service> = <Name extends keyof Offered & string>(
  name: Name,
  ...input: Parameters<Offered[Name]>
) => Promise<Awaited<ReturnType<Offered[Name]>>>;

interface Call {
  readonly id: number;
  readonly name: string;
  readonly input: never[];
}

/** An error as plain data: a clone would lose its class. */
export interface Failure {
  readonly message: string;
  readonly badInput: boolean;
}

type Answer = { readonly id: number } & ({ readonly result: unknown } | { readonly failure: Failure });

export const WORKER_LOST = 'A part of the page could not be loaded or has stopped. Reload the page; your work is kept.';

export function failureOf(error: unknown): Failure {
  return { message: error instanceof Error ? error.message : String(error), badInput: error instanceof InputError };
}

export function errorOf({ message, badInput }: Failure): Error {
  return badInput ? new InputError(message) : new Error(message);
}

/** The worker's side. */
export function answerCalls(service: Service): void {
  self.onmessage = async ({ data: { id, name, input } }: MessageEvent<Call>) => {
    try {
      self.postMessage({ id, result: await service[name](...input) } satisfies Answer);
    } catch (error) {
      self.postMessage({ id, failure: failureOf(error) } satisfies Answer);
    }
  };
}

/** The page's side. The worker starts with the first call, and again with the first call after it has died. */
export function callsTo<Offered extends Service>(start: () => Worker): Remote<Offered> {
  const waiting = new Map<number, { resolve(result: never): void; reject(error: Error): void }>();
  let worker: Worker | undefined;
  let calls = 0;

  const connect = (): Worker => {
    const started = start();
    started.onmessage = ({ data }: MessageEvent<Answer>) => {
      if ('failure' in data) waiting.get(data.id)?.reject(errorOf(data.failure));
      else waiting.get(data.id)?.resolve(data.result as never);
      waiting.delete(data.id);
    };
    started.onerror = () => {
      started.terminate();
      worker = undefined;
      for (const call of waiting.values()) call.reject(new Error(WORKER_LOST));
      waiting.clear();
    };
    return started;
  };

  return (name, ...input) =>
    new Promise((resolve, reject) => {
      worker ??= connect();
      waiting.set(++calls, { resolve, reject });
      worker.postMessage({ id: calls, name, input });
    });
}
