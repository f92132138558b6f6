// The rules of docs/plan.md by brute force on Temporal. It shares no code with core.
import { Temporal } from 'temporal-polyfill';

/** A plan with everything spelt out, so that the oracle has nothing to parse. */
export interface OraclePlan {
  begin: bigint;
  end: bigint;
  unit: 'second' | 'minute' | 'hour' | 'day' | 'week' | 'month' | 'quarter' | 'year';
  count: number;
  zone: string;
  precision: bigint;
  extendBegin: boolean;
  extendEnd: boolean;
  bounds: 'strict' | 'half-open';
  weekStart: (typeof weekdays)[number];
  dayStart: string;
  monthStart: number;
  yearStart: number;
  calendar: 'gregorian' | '4-4-5' | '4-5-4' | '5-4-4';
  origin: string;
}

export const weekdays = ['monday', 'tuesday', 'wednesday', 'thursday', 'friday', 'saturday', 'sunday'] as const;
export const unitSeconds = {
  second: 1,
  minute: 60,
  hour: 3600,
  day: 86_400,
  week: 604_800,
  month: 2_678_400,
  quarter: 7_948_800,
  year: 31_622_400,
};

export const toPlan = ({ unit, count, ...rest }: OraclePlan) => ({ ...rest, grouping: `${count} ${unit}` });

const isWeekStart = (date: Temporal.PlainDate, plan: OraclePlan) => weekdays[date.dayOfWeek - 1] === plan.weekStart;

function* monthMarks(plan: OraclePlan, months: number, fromYear: number) {
  for (let year = fromYear; ; year++) {
    const first = new Temporal.PlainDate(year, plan.yearStart, 1);
    let retail = [-3, -2, -1, 0, 1, 2, 3].map((days) => first.add({ days })).find((date) => isWeekStart(date, plan))!;
    for (let month = 0; month < 12; month++) {
      const isMark = (year * 12 + month) % months === 0;
      if (plan.calendar === 'gregorian') {
        if (isMark) yield first.add({ months: month }).with({ day: plan.monthStart }).toPlainDateTime(plan.dayStart);
      } else {
        if (isMark) yield retail.toPlainDateTime(plan.dayStart);
        retail = retail.add({ weeks: Number(plan.calendar.split('-')[month % 3]) });
      }
    }
  }
}

/** Every mark from some time before a wall time on, without end. */
function* marksFrom(plan: OraclePlan, from: Temporal.PlainDateTime) {
  const months = ({ month: 1, quarter: 3, year: 12 }[plan.unit as string] ?? 0) * plan.count;
  if (months) yield* monthMarks(plan, months, from.year - 2);
  let origin = Temporal.PlainDate.from(plan.origin);
  while (plan.unit === 'week' && !isWeekStart(origin, plan)) origin = origin.subtract({ days: 1 });
  const anchor = (unitSeconds[plan.unit] < 86_400 ? from.toPlainDate() : origin).toPlainDateTime(plan.dayStart);
  const seconds = unitSeconds[plan.unit] * plan.count;
  const passed = Math.floor(anchor.until(from, { largestUnit: 'seconds' }).seconds / seconds);
  for (let mark = anchor.add({ seconds: passed * seconds }); ; mark = mark.add({ seconds })) yield mark;
}

/** The boundaries from three steps before the range to three after it. */
function boundariesAround(plan: OraclePlan): bigint[] {
  const stepSeconds = unitSeconds[plan.unit] * plan.count;
  const marginNs = BigInt(3 * stepSeconds + (stepSeconds > 3600 ? 86_400 : 0)) * 1_000_000_000n;
  const [from, to] = [plan.begin - marginNs, plan.end + marginNs].map(
    (ns) => new Temporal.ZonedDateTime(ns, plan.zone),
  ) as [Temporal.ZonedDateTime, Temporal.ZonedDateTime];

  // Between two clock changes the clock runs evenly, so each such stretch has its own marks to try.
  const found = new Set<bigint>();
  for (let start = from; start.epochNanoseconds < to.epochNanoseconds;) {
    const change = start.getTimeZoneTransition('next');
    const stop = change && change.epochNanoseconds < to.epochNanoseconds ? change : to;
    const lastWall = stop.subtract({ nanoseconds: 1 }).toPlainDateTime();
    for (const mark of marksFrom(plan, start.toPlainDateTime())) {
      const earlier = mark.toZonedDateTime(plan.zone, { disambiguation: 'earlier' });
      const skipped = !earlier.toPlainDateTime().equals(mark);
      found.add((skipped ? earlier.getTimeZoneTransition('next')! : earlier).epochNanoseconds);
      if (!skipped && stepSeconds <= 3600)
        found.add(mark.toZonedDateTime(plan.zone, { disambiguation: 'later' }).epochNanoseconds);
      if (Temporal.PlainDateTime.compare(mark, lastWall) > 0) break;
    }
    start = stop;
  }
  return [...found].sort((a, b) => Number(a - b));
}

export function oracleIntervals(plan: OraclePlan) {
  if (plan.begin >= plan.end) return [];
  const boundaries = boundariesAround(plan);
  const all = boundaries.slice(1).map((next, index) => {
    const begin = boundaries[index]!;
    return { begin, end: next - plan.precision > begin ? next - plan.precision : begin, next };
  });
  const strict = plan.bounds === 'strict';
  const holdsBegin = all.findIndex(({ begin, next }) => begin <= plan.begin && plan.begin < next);
  const first = plan.extendBegin
    ? holdsBegin
    : all.findIndex(({ begin }) => (strict ? begin > plan.begin : begin >= plan.begin));
  const last = strict
    ? all.findIndex(({ end }, index) => index >= first && end >= plan.end) - (plan.extendEnd ? 0 : 1)
    : all.findLastIndex(({ begin, next }) => (plan.extendEnd ? begin < plan.end : next <= plan.end));
  return all[first]!.begin > plan.end ? [] : all.slice(first, last + 1);
}
