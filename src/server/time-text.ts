import { decimalsFor, formatRfc3339 } from '../core/format-instant.ts';
import { refuse } from '../core/input-error.ts';
import { type Instant, toEpochMs } from '../core/instant.ts';
import type { ResolvedPlan } from '../core/plan.ts';
import { isRelative, readRelativeTime } from '../core/relative-time.ts';
import { readTime } from '../core/to-instant.ts';

/** Some 30,000 years, which is past the boundaries of any plan. */
const FARTHEST_MS = 1e15;

/** RFC 3339 in UTC, with the decimals that it needs and no fewer than `decimals`. */
export function timeText(instant: Instant, decimals = 3): string {
  return formatRfc3339(instant, Math.max(decimals, decimalsFor(instant)));
}

/** A time in a request, read as the plan's own begin would be. */
export function readRequestTime(text: string, field: string, plan: ResolvedPlan, now: Instant): Instant {
  const instant = isRelative(text)
    ? readRelativeTime(text, field, plan, now)
    : readTime(text, plan.zone, field).instant;
  return Math.abs(toEpochMs(instant)) <= FARTHEST_MS ? instant : refuse(field, text, 'is too far from the present.');
}
