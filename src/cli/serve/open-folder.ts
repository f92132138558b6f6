import { existsSync, mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { Worker } from 'node:worker_threads';
import { Refusal } from '../command.ts';
import { lockFolder } from './folder-lock.ts';
import type { OpenDatabase } from './open-database.ts';
import type { Answer, Call } from './pglite-worker.ts';

/** Postgres cannot open the files of another major version, so raising this strands every data folder. */
export const POSTGRES_MAJOR = '19';

/** Spelt from the package's root, since a thread needs the built file even when this one runs from source. */
const workerFile = new URL('../../../dist/cli/serve/pglite-worker.js', import.meta.url);

type Reply = Exclude<Answer, { error: object }>;

function startWorker(files: string): {
  worker: Worker;
  opened: Promise<Reply>;
  call(call: Call): Promise<Reply>;
  broken: Promise<never>;
} {
  const worker = new Worker(workerFile, { workerData: files });
  // Answers come in the order of the calls, after a first one that says that the database is open.
  const waiting: ((answer: Answer) => void)[] = [];
  let ended: Answer | undefined;
  const nextAnswer = async (): Promise<Reply> => {
    const answer = ended ?? (await new Promise<Answer>((resolve) => waiting.push(resolve)));
    if ('error' in answer) throw Object.assign(new Error(), answer.error);
    return answer;
  };
  worker.on('message', (answer: Answer) => waiting.shift()?.(answer));
  worker.on('exit', () => {
    ended = { error: { message: 'PGlite has stopped.' } };
    for (const resolve of waiting.splice(0)) resolve(ended);
  });
  return {
    worker,
    opened: nextAnswer(),
    call(call) {
      worker.postMessage(call);
      return nextAnswer();
    },
    broken: new Promise((_, reject) =>
      worker.on('error', (error: Partial<Error>) => {
        reject(new Refusal(`The database in ${files} failed: ${error.message ?? JSON.stringify(error)}`));
      }),
    ),
  };
}

/** Makes the database's files ready to open. Gives a function to call once they have been opened. */
function prepareFiles(files: string): () => void {
  // While this file exists, the database has never been opened, and may be half made.
  const unfinished = `${files}.unfinished`;
  if (!existsSync(files)) writeFileSync(unfinished, '');
  else if (existsSync(unfinished)) rmSync(files, { recursive: true });
  else {
    const versionFile = join(files, 'PG_VERSION');
    if (!existsSync(versionFile))
      throw new Refusal(`${files} is not a database. Choose another folder with --data-dir.`);
    const major = readFileSync(versionFile, 'utf8').trim();
    if (major !== POSTGRES_MAJOR) {
      throw new Refusal(
        `${files} holds a database of PostgreSQL ${major}, and this timegrain has ${POSTGRES_MAJOR}. It was left untouched. Use the timegrain that made it, or another --data-dir.`,
      );
    }
  }
  return () => rmSync(unfinished, { force: true });
}

/** PGlite in a worker thread, on a folder that no other process can use meanwhile. */
export async function openFolder(path: string): Promise<OpenDatabase> {
  const folder = resolve(path);
  const files = join(folder, 'postgres');
  let unlock: (() => void) | undefined;
  let markFinished: () => void;
  try {
    if (mkdirSync(folder, { recursive: true, mode: 0o700 })) writeFileSync(join(folder, '.gitignore'), '*\n');
    unlock = await lockFolder(folder);
    markFinished = prepareFiles(files);
  } catch (error) {
    unlock?.();
    if (error instanceof Refusal) throw error;
    throw new Refusal(
      `${folder} cannot be the data folder: ${(error as Error).message}. Choose another with --data-dir.`,
    );
  }

  const { worker, opened, call, broken } = startWorker(files);
  let isOpen = false;
  // A failure to open shows as `broken`.
  opened.then(
    () => (markFinished(), (isOpen = true)),
    () => {},
  );
  return {
    database: { query: (text: string, values: unknown[]) => call({ text, values }) },
    description: folder,
    broken,
    async close() {
      if (isOpen) await call('close').catch(() => {});
      await worker.terminate();
      unlock();
    },
  };
}
