// temporal-polyfill finds clock changes by probing Intl, and can miss a brief offset. So a disagreement with it is
// settled by reading the zone's clock from Intl itself.

const [SECOND_MS, HOUR_MS, DAY_MS] = [1_000, 3_600_000, 86_400_000];
const stepMs = { hour: HOUR_MS, day: DAY_MS, week: 7 * DAY_MS };
const MONDAY_MS = Date.parse('1970-01-05');

/** Gives a function that tells whether an instant is a boundary of hours, days or weeks in a zone. */
export function intlJudge(timeZone) {
  const { format } = new Intl.DateTimeFormat('sv-SE', { timeZone, dateStyle: 'short', timeStyle: 'medium' });
  return (unit, epochMs) => {
    const marksAt = (ms) => (Date.parse(`${format(ms)}Z`) - MONDAY_MS) / stepMs[unit];
    const reading = marksAt(epochMs);
    const isNewSince = (agoMs) => marksAt(epochMs - agoMs) < Math.floor(reading);
    if (unit === 'hour') return Number.isInteger(reading) || isNewSince(SECOND_MS);
    // A day or a week begins only the first time that the clock gets there.
    return Array.from({ length: 24 * 60 }, (_, minutes) => SECOND_MS + minutes * 60_000).every(isNewSince);
  };
}
