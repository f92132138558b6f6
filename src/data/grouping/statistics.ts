export const statistics = ['sum', 'mean', 'min', 'max'] as const;
export type Statistic = (typeof statistics)[number];

/** Neumaier's summation, which carries what each addition rounds away. */
function sums(indexes: Int32Array, numbers: Float64Array, length: number, asMeans: boolean): Float64Array<ArrayBuffer> {
  const [totals, lost, counts] = [new Float64Array(length), new Float64Array(length), new Uint32Array(length)];
  for (let record = 0; record < indexes.length; record++) {
    const index = indexes[record]!;
    const value = numbers[record]!;
    if (index < 0 || Number.isNaN(value)) continue;
    const before = totals[index]!;
    const after = before + value;
    lost[index]! += Math.abs(before) >= Math.abs(value) ? before - after + value : value - after + before;
    totals[index] = after;
    counts[index]!++;
  }
  return totals.map((total, index) => {
    const figure = (total + lost[index]!) / (asMeans ? counts[index]! : 1);
    // Decimals are not exact in binary, which shows from the 16th digit: 0.1 and 0.2 should make 0.3.
    return Number.isInteger(figure) || !counts[index] ? figure : Number(figure.toPrecision(15));
  });
}

/** A figure for each interval, from the interval of each record. With no numbers, a sum is 0 and the others NaN. */
export function summarize(
  statistic: Statistic,
  indexes: Int32Array,
  numbers: Float64Array,
  length: number,
): Float64Array<ArrayBuffer> {
  if (statistic === 'sum' || statistic === 'mean') return sums(indexes, numbers, length, statistic === 'mean');
  const sign = statistic === 'max' ? 1 : -1;
  const extremes = new Float64Array(length).fill(NaN);
  for (let record = 0; record < indexes.length; record++) {
    const index = indexes[record]!;
    const value = numbers[record]!;
    if (index >= 0 && !Number.isNaN(value) && !(extremes[index]! * sign >= value * sign)) extremes[index] = value;
  }
  return extremes;
}
