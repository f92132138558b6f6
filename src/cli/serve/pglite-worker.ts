// PGlite blocks its thread, for seconds while it creates a database, so it has one of its own.
import { parentPort, workerData } from 'node:worker_threads';
import { PGlite } from '@electric-sql/pglite';
import { pgliteOptions } from '../../server/database/pglite-options.ts';

export type Call = { readonly text: string; readonly values: unknown[] } | 'close';
export type Answer = { readonly rows: unknown[]; readonly rowCount?: number } | { readonly error: object };

const port = parentPort!;
const pglite = await PGlite.create({ ...pgliteOptions, dataDir: workerData as string });
const answer = (message: Answer): void => port.postMessage(message);

async function handle(call: Call): Promise<void> {
  if (call === 'close') {
    await pglite.close();
    return answer({ rows: [] });
  }
  try {
    const { rows, rowCount } = await pglite.query(call.text, call.values);
    answer({ rows, rowCount });
  } catch (error) {
    // Anything but a report from Postgres leaves the engine in an unknown state, and so ends the thread.
    if (!(error instanceof Error && 'severity' in error)) throw error;
    // Cloning an error would drop its fields, and the parameters need not travel back.
    answer({
      error: { ...error, message: error.message, query: undefined, params: undefined, queryOptions: undefined },
    });
  }
}

let lastCall = Promise.resolve();
port.on('message', (call: Call) => (lastCall = lastCall.then(() => handle(call))));
answer({ rows: [] });
