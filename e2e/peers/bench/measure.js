export const median = (values) => values.toSorted((a, b) => a - b)[values.length >> 1];

/**
 * Times each job in turn, round after round, so that a busy moment hits them all alike.
 * A job is a function, or `{ before, run }` where `before` is not timed. Gives `{ ms, answer }` by name: the median
 * time and the last result.
 */
export async function race(jobs, { rounds = 7, warmUps = 1 } = {}) {
  const results = Object.fromEntries(Object.keys(jobs).map((name) => [name, { times: [] }]));
  for (let round = -warmUps; round < rounds; round++) {
    for (const [name, job] of Object.entries(jobs)) {
      const prepared = await job.before?.();
      const start = performance.now();
      results[name].answer = await (job.run ?? job)(prepared);
      if (round >= 0) results[name].times.push(performance.now() - start);
    }
  }
  return Object.fromEntries(
    Object.entries(results).map(([name, { times, answer }]) => [name, { ms: median(times), answer }]),
  );
}

const digits = (value) => Number(value.toPrecision(3)).toLocaleString('en-US', { maximumFractionDigits: 4 });

/** Prints one figure. */
export function report(what, value, unit = 'ms') {
  console.log(`  ${what.padEnd(64)} ${digits(value).padStart(9)} ${unit}`);
}

/** Prints a ratio beside its target, `{ atLeast }` or `{ atMost }`. A miss is reported, never thrown. */
export function reportRatio(what, ratio, { atLeast, atMost }) {
  const met = atLeast === undefined ? ratio <= atMost : ratio >= atLeast;
  const target = atLeast === undefined ? `at most ${atMost}` : `at least ${atLeast}`;
  report(what, ratio, `x   (${target}: ${met ? 'met' : 'MISSED'})`);
}
