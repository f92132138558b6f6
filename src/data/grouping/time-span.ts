/** The earliest and the latest of some times. */
export function timeSpan(times: Float64Array): { firstMs: number; lastMs: number } {
  let [firstMs, lastMs] = [Infinity, -Infinity];
  for (let at = 0; at < times.length; at++) {
    if (times[at]! < firstMs) firstMs = times[at]!;
    if (times[at]! > lastMs) lastMs = times[at]!;
  }
  return { firstMs, lastMs };
}
