import { Refusal } from '../command.ts';
import { warn } from '../output.ts';
import { type Access, guard } from './guard.ts';

export interface Backend {
  readonly description: string;
  /** Rejects with a `Refusal` if the database turns out to be unusable. */
  readonly failed: Promise<never>;
  fetch(request: Request): Response | Promise<Response>;
  close(): Promise<void>;
}

export type Storage = { readonly folder: string } | { readonly url: string; readonly source: string };

export const DEFAULT_FOLDER = '.timegrain';

export function defaultStorage(folder = DEFAULT_FOLDER): Storage {
  const url = process.env.DATABASE_URL;
  return url ? { url, source: 'DATABASE_URL' } : { folder };
}

/** The guarded API on its database. It answers at once, with 503 until the database is open. */
export async function startBackend(storage: Storage, access: Access): Promise<Backend> {
  const { database, description, broken, close } =
    'url' in storage
      ? (await import('./open-postgres.ts')).openPostgres(storage.url, storage.source)
      : await (await import('./open-folder.ts')).openFolder(storage.folder);
  // It is awaited through `failed`, but may come while the import below is under way.
  broken?.catch(() => {});
  // Loaded only now, so that a refusal need not wait for it and PGlite opens meanwhile.
  const { createServer } = await import('../../server/index.ts');
  const server = createServer({ database, log: warn });
  const refused = new Promise<never>((_, reject) => {
    server.ready.catch((error: Error) => reject(new Refusal(`Could not use ${description}. ${error.message}`)));
  });
  return {
    description,
    failed: Promise.race([refused, broken ?? refused]),
    fetch: (request) => guard(request, access) ?? server.fetch(request),
    async close() {
      await server.close();
      await close();
    },
  };
}
