import { existsSync, mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { Refusal } from '../command.ts';
import { lockFolder } from './folder-lock.ts';
import type { OpenDatabase } from './open-database.ts';
import { startPglite } from './start-pglite.ts';

/** Postgres cannot open the files of another major version, so raising this strands every data folder. */
export const POSTGRES_MAJOR = '19';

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

  const pglite = startPglite(files, markFinished);
  return { ...pglite, description: folder, close: () => pglite.close().finally(unlock) };
}
