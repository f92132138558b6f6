// Runs each ```console block of the docs: a `$ timegrain …` line, then what it prints.
import { readdirSync, readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { runTimegrain, wordsOf } from './testing/run-timegrain.ts';

const pages = [
  'README.md',
  ...readdirSync('docs')
    .filter((file) => file.endsWith('.md'))
    .map((file) => `docs/${file}`),
];
const blocks = pages.flatMap((page) => [...readFileSync(page, 'utf8').matchAll(/^```console\n\$ (.+)\n([^]*?)^```/gm)]);

test.each(blocks.map(([, line, shown]) => ({ line, shown })))('$line prints what the docs show', ({ line, shown }) => {
  const { status, stdout, stderr } = runTimegrain(wordsOf(line));
  expect(status === 0 ? stdout : stderr).toBe(shown);
});
