export { addDuration, type Duration, toDuration } from './duration.ts';
export { formatInstant } from './format-instant.ts';
export { InputError } from './input-error.ts';
export type { Instant } from './instant.ts';
export {
  getExtendedUtcIntervals,
  getUtcIntervalsOpts,
  IntervalGenerator,
  type IntervalPair,
} from './interval-generator.ts';
export { IntervalKey, type KeyUnit } from './interval-key.ts';
export { type Interval, type IntervalList, intervals } from './interval-list.ts';
export type { Plan } from './settings.ts';
export { type TimeInput, toInstant } from './to-instant.ts';
