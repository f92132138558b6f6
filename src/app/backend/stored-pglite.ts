import { IdbFs, PGlite, type PGliteOptions } from '@electric-sql/pglite';
import type { Database } from '../../server/index.ts';

export interface StoredPglite {
  database: Database;
  /** Copies what has been written since the last time to IndexedDB, wholly or not at all. */
  keep(): Promise<void>;
}

const BREATHER_MS = 5;

/** PGlite would compare its thousand files with IndexedDB after every statement, which takes longer than most do. */
class KeptOnRequest extends IdbFs {
  onOpen?: () => void;

  override initialSyncFs(): Promise<void> {
    this.onOpen?.();
    return super.initialSyncFs();
  }

  override async syncToFs(): Promise<void> {}

  keep(): Promise<void> {
    return super.syncToFs();
  }
}

/** PGlite fetches its own files and tells nothing of how far it has got, so this worker's `fetch` does. */
function watchDownloads(report: (bytes: number) => void): void {
  const plainFetch = fetch;
  let bytes = 0;
  globalThis.fetch = async (url) => {
    const fail = (reason: string): never => {
      throw new Error(`${String(url)} could not be downloaded (${reason}).`);
    };
    const { ok, status, body } = await plainFetch(url).catch(() => fail('no connection'));
    if (!ok || !body) return fail(`status ${status}`);
    const counter = new TransformStream<Uint8Array, Uint8Array>({
      transform(piece, stream) {
        report((bytes += piece.length));
        stream.enqueue(piece);
      },
    });
    const content = await new Response(body.pipeThrough(counter)).arrayBuffer().catch(() => fail('cut short'));
    // A browser compiles WebAssembly only under this type, which some hosts do not know.
    return new Response(content, { headers: { 'Content-Type': 'application/wasm' } });
  };
}

export async function openStoredPglite(
  name: string,
  options: PGliteOptions,
  report: (step: string) => void,
): Promise<StoredPglite> {
  watchDownloads((bytes) => report(`Loading PostgreSQL: ${Math.round(bytes / 1e6)} MB.`));
  const fs = new KeptOnRequest(encodeURIComponent(name));
  fs.onOpen = () => report('Opening the database. The first time takes longest.');
  const pglite = await PGlite.create({ ...options, fs });

  // A change that is still uncommitted when it is kept must be kept again after its commit.
  let [isWriting, isChanged] = [false, false];
  return {
    database: {
      async query(text: string, values: unknown[]) {
        const reply = await pglite.query(text, values);
        isWriting ||= Boolean(reply.affectedRows);
        isChanged ||= isWriting;
        // PGlite answers without leaving the current task, so a run with a backlog would shut out every message.
        if (reply.command === 'COMMIT' && isWriting) await new Promise((resolve) => setTimeout(resolve, BREATHER_MS));
        if (reply.command === 'COMMIT' || reply.command === 'ROLLBACK') isWriting = false;
        return reply;
      },
    },
    // Between two statements the files are as after a crash, which Postgres recovers from.
    keep: () =>
      pglite.runExclusive(async () => {
        if (isChanged) await fs.keep();
        isChanged = false;
      }),
  };
}
