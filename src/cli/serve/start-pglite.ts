import { Worker } from 'node:worker_threads';
import { Refusal } from '../command.ts';
import type { OpenDatabase } from './open-database.ts';
import type { Answer, Call } from './pglite-worker.ts';

/** Spelt from the package's root, since a thread needs the built file even when this one runs from source. */
const workerFile = new URL('../../../dist/cli/serve/pglite-worker.js', import.meta.url);

type Reply = Exclude<Answer, { error: object }>;

/** PGlite on these files, in a worker thread. `onOpen` comes before the answer to any statement. */
export function startPglite(files: string, onOpen: () => void): Omit<OpenDatabase, 'description'> {
  const worker = new Worker(workerFile, { workerData: files });
  // Answers come in the order of the calls, after a first one that says that the database is open.
  const waiting: ((answer: Answer) => void)[] = [];
  let state: 'opening' | 'open' | 'stopped' = 'opening';
  const stopped: Answer = { error: { message: 'PGlite has stopped.' } };

  worker.on('message', (answer: Answer) => {
    if (state !== 'opening') return waiting.shift()?.(answer);
    state = 'open';
    onOpen();
  });
  worker.on('exit', () => {
    state = 'stopped';
    for (const resolve of waiting.splice(0)) resolve(stopped);
  });

  async function call(message: Call): Promise<Reply> {
    worker.postMessage(message);
    const answer = state === 'stopped' ? stopped : await new Promise<Answer>((resolve) => waiting.push(resolve));
    if ('error' in answer) throw Object.assign(new Error(), answer.error);
    return answer;
  }

  return {
    database: { query: (text: string, values: unknown[]) => call({ text, values }) },
    broken: new Promise((_, reject) => {
      worker.on('error', (error: Partial<Error>) => {
        reject(new Refusal(`The database in ${files} failed: ${error.message ?? JSON.stringify(error)}`));
      });
    }),
    async close() {
      if (state === 'open') await call('close').catch(() => {});
      await worker.terminate();
    },
  };
}
