// Finds the intervals that hold many times. Boundaries are close to evenly spaced, so a multiplication lands on the
// right interval or beside it, and the comparisons that follow are nearly always predicted. A binary search would
// mispredict half of its dozen branches for every record.

function locate(boundaries: Float64Array, firstMs: number, intervalsPerMs: number, epochMs: number): number {
  let index = ((epochMs - firstMs) * intervalsPerMs) | 0;
  while (epochMs < boundaries[index]!) index--;
  while (epochMs >= boundaries[index + 1]!) index++;
  return index;
}

/** How many of the times each interval holds. Times outside them all, and NaN, are in none. */
export function countTimes(boundaries: Float64Array, times: ArrayLike<number>): Uint32Array<ArrayBuffer> {
  const counts = new Uint32Array(Math.max(boundaries.length - 1, 0));
  const [firstMs, lastMs] = [boundaries[0] ?? 0, boundaries[counts.length] ?? 0];
  const intervalsPerMs = counts.length / (lastMs - firstMs);
  for (let i = 0; i < times.length; i++) {
    const epochMs = times[i]!;
    if (epochMs >= firstMs && epochMs < lastMs) counts[locate(boundaries, firstMs, intervalsPerMs, epochMs)]!++;
  }
  return counts;
}

/** The index of the interval that holds each time, or -1. */
export function locateTimes(boundaries: Float64Array, times: ArrayLike<number>): Int32Array<ArrayBuffer> {
  const indexes = new Int32Array(times.length);
  const [firstMs, lastMs] = [boundaries[0] ?? 0, boundaries.at(-1) ?? 0];
  const intervalsPerMs = (boundaries.length - 1) / (lastMs - firstMs);
  for (let i = 0; i < times.length; i++) {
    const epochMs = times[i]!;
    indexes[i] = epochMs >= firstMs && epochMs < lastMs ? locate(boundaries, firstMs, intervalsPerMs, epochMs) : -1;
  }
  return indexes;
}
