export { addDuration, type Duration, toDuration } from './duration.ts';
export { formatInstant, type FormatOptions } from './format-instant.ts';
export { InputError } from './input-error.ts';
export type { Instant } from './instant.ts';
export {
  getExtendedUtcIntervals,
  getUtcIntervalsOpts,
  IntervalGenerator,
  type IntervalPair,
} from './interval-generator.ts';
export { IntervalKey, type KeyUnit } from './interval-key.ts';
export { type Interval, type IntervalList, type IntervalOptions, intervals } from './interval-list.ts';
export type { Plan } from './settings.ts';
export { type TimeInput, type TimeParts, toInstant } from './to-instant.ts';
