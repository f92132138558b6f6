import { spawnSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';

export const builtCommand = fileURLToPath(new URL('../../../dist/cli/main.js', import.meta.url));

/** Runs the built command to its end, on a machine whose zone is far from any plan's. */
export function runTimegrain(args, options = {}) {
  const env = { ...process.env, TZ: 'Pacific/Chatham', ...options.env };
  return spawnSync(process.execPath, [builtCommand, ...args], {
    encoding: 'utf8',
    maxBuffer: 2 ** 28,
    ...options,
    env,
  });
}

/** The arguments of a line such as `timegrain intervals --grouping "7 hours"`. */
export function wordsOf(line) {
  return line
    .match(/"[^"]*"|\S+/g)
    .slice(1)
    .map((word) => word.replaceAll('"', ''));
}
