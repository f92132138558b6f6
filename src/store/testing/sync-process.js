// For each schema name that its parent sends, syncs the sample definitions there and answers with the statements.
import { fileURLToPath } from 'node:url';
import pg from 'pg';
import { runnerImport } from 'vite';

// Node 20 cannot import TypeScript by itself.
const load = async (path) => (await runnerImport(fileURLToPath(new URL(path, import.meta.url)))).module;
const { createStore, syncSchema } = await load('../index.ts');
const { users } = await load('./users.ts');
const pool = new pg.Pool({ connectionString: process.argv[2] });

process.on('message', async (schema) =>
  process.send(await syncSchema(createStore(pool, { schema }), [users]).catch(String)),
);
process.on('disconnect', () => pool.end());
process.send('ready');
