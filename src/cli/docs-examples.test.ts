// Compiles and runs the examples of README.md and docs/*.md.
//
// - The ```ts blocks of a page are one module, in order, so a block sees what those above it declare. A block may
//   repeat an import. A block fenced ```ts no-run is compiled and not run.
// - `expression; // => literal` is checked with toEqual. The comment may also stand on the next line, and go on over
//   lines that begin with `//` and at least two spaces.
// - Errors carry the page's own line numbers.
import { execFile } from 'node:child_process';
import { existsSync, mkdtempSync, readdirSync, readFileSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { promisify } from 'node:util';
import { PGlite } from '@electric-sql/pglite';
import { afterAll, expect, test, vi } from 'vitest';
import { freshPglite } from '../store/testing/databases.ts';

const root = fileURLToPath(new URL('../../', import.meta.url));
const read = (path: string) => readFileSync(join(root, path), 'utf8');
const { exports: entryPoints } = JSON.parse(read('package.json'));
const pages = ['README.md', ...readdirSync(join(root, 'docs')).map((name) => `docs/${name}`)].filter(
  (page) => page.endsWith('.md') && existsSync(join(root, page)) && /^```ts\b/m.test(read(page)),
);

const folder = mkdtempSync(join(tmpdir(), 'timegrain-docs-'));
symlinkSync(join(root, 'node_modules'), join(folder, 'node_modules'), 'junction');
writeFileSync(join(folder, 'package.json'), '{ "type": "module" }');
afterAll(() => rmSync(folder, { recursive: true }));

function write(name: string, text: string): string {
  const path = join(folder, name.replace('/', '-'));
  writeFileSync(path, text);
  return path;
}

/** The page with all but the chosen blocks blanked out. */
function codeOf(markdown: string, fences: string[]): string {
  let open: string | undefined;
  const lines = markdown.split('\n').map((line) => {
    if (!line.startsWith('```')) return open !== undefined && fences.includes(open) ? line : '';
    open = open === undefined ? line.slice(3).trim() : undefined;
    return '';
  });
  return withSourceImports(withoutRepeatedImports(lines.join('\n')));
}

function withoutRepeatedImports(code: string): string {
  const seen = new Set<string>();
  return code.replace(/^(import (?:type )?\{)([^}]*)(\} from .*)/gm, (_, start, names, end) => {
    const once = (entry: string, name: string) => (seen.has(name + end) ? '' : (seen.add(name + end), entry));
    return start + names.replace(/(?:type )?(\w+(?: as \w+)?),?/g, once) + end;
  });
}

/** Points each entry of the package's `exports` at the source that it is built from. */
function withSourceImports(code: string): string {
  return code.replace(/(?<=(?:from|import) )'timegrain(\/[\w/-]+)?'/g, (specifier, subpath = '') => {
    const types = entryPoints[`.${subpath}`]?.types;
    return types ? JSON.stringify(join(root, types.replace('dist', 'src').replace('.d.ts', '.ts'))) : specifier;
  });
}

/** Turns each `expression; // => literal` into `shows(expression, literal);`, on the same lines. */
function withChecks(code: string): string {
  const indentOf = (line: string) => line.search(/\S/);
  const shown = /;(\s*)\/\/ => (.*(?:\n *\/\/ {2}.*)*)/g;
  // From the last to the first, so that no change moves a later match.
  for (const { 0: comment, 1: gap, 2: literal, index } of [...code.matchAll(shown)].reverse()) {
    const lines = code.slice(0, index).split('\n');
    let first = lines.length - 1;
    while (/^\s*[.)\]}]/.test(lines[first])) {
      const indent = indentOf(lines[first]);
      first = lines.findLastIndex((line, n) => n < first && indentOf(line) >= 0 && indentOf(line) <= indent);
    }
    lines[first] = lines[first].replace(/\S/, 'shows($&');
    code = `${lines.join('\n')},${gap}${literal.replace(/^ *\/\//gm, '')});${code.slice(index + comment.length)}`;
  }
  return code;
}

test('the examples compile', async () => {
  const files = pages.map((page) => write(`${page}.ts`, `${codeOf(read(page), ['ts', 'ts no-run'])}\nexport {};`));
  const compilerOptions = {
    noUnusedLocals: false,
    noUnusedParameters: false,
    rewriteRelativeImportExtensions: false,
    allowImportingTsExtensions: true,
  };
  const project = write(
    'tsconfig.json',
    JSON.stringify({ extends: join(root, 'tsconfig.json'), compilerOptions, files, include: [] }),
  );
  const tsc = join(root, 'node_modules/typescript/bin/tsc');
  const outcome = await promisify(execFile)(process.execPath, [tsc, '-p', project], { cwd: folder }).catch(
    (error) => error,
  );
  expect([outcome.stdout + outcome.stderr, outcome.code]).toEqual(['', undefined]);
});

test.each(pages)('the examples of %s give the values that they show', async (page) => {
  const code = codeOf(read(page), ['ts']);
  const prelude =
    'export let checked = 0; function shows(value, shown) { checked++; globalThis.expectInDocs(value).toEqual(shown); }';
  globalThis.expectInDocs = expect;
  // The same empty database, loaded from a dump in half the time.
  if (code.includes('PGlite.create()')) vi.spyOn(PGlite, 'create').mockImplementationOnce(freshPglite);
  const { checked } = await import(write(`${page}.run.ts`, prelude + withChecks(code)));
  expect(checked, 'the number of shown values that were checked').toBeGreaterThanOrEqual(
    code.split('// =>').length - 1,
  );
});
