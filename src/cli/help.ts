import type { Command } from './command.ts';
import { flagOf } from './read-arguments.ts';

export function twoColumns(rows: [string, string][]): string {
  const width = Math.max(...rows.map(([left]) => left.length));
  return rows.map(([left, right]) => `  ${left.padEnd(width)}  ${right}`).join('\n');
}

export function commandHelp(summary: string, { usage, flags, examples }: Command): string {
  const rows = Object.entries(flags).map(([name, { value, summary: about }]): [string, string] => [
    value ? `${flagOf(name)} ${value}` : flagOf(name).replace('--', '--[no-]'),
    about,
  ]);
  return `${summary}.\n\nUsage:\n  ${usage}\n\nFlags:\n${twoColumns(rows)}\n\nExamples:\n  ${examples.join('\n  ')}\n`;
}
