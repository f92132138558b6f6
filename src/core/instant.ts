/** A point in time: nanoseconds since 1970-01-01T00:00:00Z. */
export type Instant = bigint;

export const NS_PER_MS = 1_000_000n;

export function fromEpochMs(epochMs: number): Instant {
  return BigInt(epochMs) * NS_PER_MS;
}

/** Rounds toward the past, also before 1970, so that an instant never crosses a boundary on the way. */
export function toEpochMs(instant: Instant): number {
  return Number(instant / NS_PER_MS) - (instant % NS_PER_MS < 0n ? 1 : 0);
}
