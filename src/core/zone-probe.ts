// The only place that asks the JavaScript engine about a zone. Nothing here is cached; see zone-table.ts.
import { DAY_MS, SECOND_MS } from './civil.ts';
import { readOffset } from './offset.ts';

export interface ZoneProbe {
  offsetAt(epochMs: number): number;
  /** The first instant in `(fromMs, toMs]` at which the offset may differ from that at `fromMs`. */
  nextChange(fromMs: number, toMs: number): number | undefined;
}

interface TemporalTime {
  epochMilliseconds: number;
  offsetNanoseconds: number;
  getTimeZoneTransition(direction: 'next'): TemporalTime | null;
}

interface TemporalApi {
  Instant: { fromEpochMilliseconds(epochMs: number): { toZonedDateTimeISO(zone: string): TemporalTime } };
}

/** The briefest offsets on record lasted a little under a week, so none can hide between two looks. */
const PROBE_STEP_MS = 5 * DAY_MS;

function temporalProbe(temporal: TemporalApi, name: string): ZoneProbe {
  const zoned = (epochMs: number): TemporalTime =>
    temporal.Instant.fromEpochMilliseconds(epochMs).toZonedDateTimeISO(name);
  return {
    offsetAt: (epochMs) => zoned(epochMs).offsetNanoseconds / 1e6,
    nextChange(fromMs, toMs) {
      const changeMs = zoned(fromMs).getTimeZoneTransition('next')?.epochMilliseconds;
      return changeMs !== undefined && changeMs <= toMs ? changeMs : undefined;
    },
  };
}

function intlProbe(name: string): ZoneProbe {
  // The weekday is there because Intl would otherwise add a whole date; the offset follows "GMT".
  const { format } = new Intl.DateTimeFormat('en-US', {
    timeZone: name,
    timeZoneName: 'longOffset',
    weekday: 'narrow',
  });
  const offsetText = (epochMs: number): string => {
    const text = format(epochMs);
    return text.slice(text.indexOf('GMT') + 3);
  };
  return {
    offsetAt: (epochMs) => readOffset(offsetText(epochMs)) ?? 0,
    nextChange(fromMs, toMs) {
      const before = offsetText(fromMs);
      let [sameMs, changedMs] = [fromMs, fromMs];
      do {
        if (changedMs === toMs) return undefined;
        [sameMs, changedMs] = [changedMs, Math.min(changedMs + PROBE_STEP_MS, toMs)];
      } while (offsetText(changedMs) === before);
      while (changedMs - sameMs > SECOND_MS) {
        const middleMs = sameMs + Math.floor((changedMs - sameMs) / 2 / SECOND_MS) * SECOND_MS;
        if (offsetText(middleMs) === before) sameMs = middleMs;
        else changedMs = middleMs;
      }
      return changedMs;
    },
  };
}

/** Uses the engine's own Temporal where there is one, as it lists changes far faster than Intl can be searched. */
export function probeZone(name: string): ZoneProbe {
  const temporal = (globalThis as { Temporal?: TemporalApi }).Temporal;
  const native = String(temporal?.Instant.fromEpochMilliseconds).includes('[native code]');
  return temporal && native ? temporalProbe(temporal, name) : intlProbe(name);
}
