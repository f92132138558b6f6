import fc from 'fast-check';
import { expect, test } from 'vitest';
import { InputError } from '../../core/index.ts';
import { groupRecords } from '../index.ts';
import { readText } from '../testing/read-text.ts';

const settings = { seed: Number(process.env.FUZZ_SEED ?? 1), numRuns: Number(process.env.FUZZ_RUNS ?? 400) };

// prettier-ignore
const scraps = fc.constantFrom(
  '2024-10-27', '05/03/2022', '31.12.99', '9999-12-31', '0001-01-01', '14:30', ':59.999', ' PM', 'Z', '+05:30', 'T', ' ',
  'Oct', 'Europe/Paris', '44016', '1616976000', '000000000', '1e308', '-', '.', ',', ';', '\t', '"', '\n', '\r', '\0',
  'é', 'date', 'time', '{', '}', '[', ']', ':', 'null', '\\', '__proto__', 'sep=',
);
const cell = fc.array(scraps, { maxLength: 4 }).map((parts) => parts.join(''));
const grid = fc.array(fc.array(cell, { maxLength: 4 }), { maxLength: 8 });
const file = fc.oneof(
  fc.array(scraps, { maxLength: 60 }).map((parts) => parts.join('')),
  grid.map((rows) => rows.map((row) => row.join(',')).join('\n')),
  grid.map((rows) => JSON.stringify(rows)),
  grid.map((rows) => rows.map((row) => JSON.stringify({ ...row })).join('\n')),
  fc.json(),
  fc.uint8Array(),
);

test('any file gives an InputError, or a dataset in which every row is accounted for', async () => {
  const options = fc.record(
    { column: fc.constant('1'), dateOrder: fc.constant('mdy'), valueColumns: fc.constant(['2']) },
    { requiredKeys: [] },
  );
  let read = 0;
  await fc.assert(
    fc.asyncProperty(file, options, async (content, chosen) => {
      const dataset = await readText(content, chosen).catch((error) => {
        if (!(error instanceof InputError)) throw error;
      });
      if (!dataset) return;
      read++;
      const { counts } = groupRecords(dataset, { grouping: '100 years', zone: '+13:00' });
      expect(counts.reduce((sum, count) => sum + count, 0) + dataset.unreadable.count).toBe(dataset.rows);
    }),
    settings,
  );
  expect(read).toBeGreaterThan(10);
});
