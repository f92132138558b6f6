import { readFileSync } from 'node:fs';
import { readDataset } from '../index.ts';

export const readText = (content, options) => readDataset(new Blob([content]), options);

export const readFixture = (name, options) =>
  readText(readFileSync(new URL(`../fixtures/${name}`, import.meta.url)), options);

/** A dataset's times in UTC, as short as they can be written: `2024-10-27 14:30`. */
export const timesOf = (dataset, sourceZone = 'UTC') =>
  Array.from(dataset.inZone(sourceZone).times, (ms) =>
    new Date(ms)
      .toISOString()
      .replace('T', ' ')
      .replace(/(( 00:00)?:00)?(\.000)?Z$/, ''),
  );

/** The times that a column of these cells is read as. */
export async function readCells(cells, options, sourceZone) {
  return timesOf(await readText(`when\tn\n${cells.map((cell) => `${cell}\t1\n`).join('')}`, options), sourceZone);
}
