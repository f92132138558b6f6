import fc from 'fast-check';
import { expect, test } from 'vitest';
import { defaultRate, offeredRates, rateOf, runLengthWords, speedOf, speedWords } from './speed.ts';

const DAY = 86_400;

test.each([
  [{ tickIntervalMs: 1_000, tickDurationSecs: DAY }, 'a day each second'],
  [{ tickIntervalMs: 10, tickDurationSecs: 36 }, 'an hour each second'],
  [{ tickIntervalMs: 500, tickDurationSecs: 7 * DAY }, '2 weeks each second'],
  [{ tickIntervalMs: 1_000, tickDurationSecs: 1.5 * DAY }, '36 hours each second'],
  [{ tickIntervalMs: 1_000, tickDurationSecs: 10_000 }, 'about 3 hours each second'],
  [{ tickIntervalMs: 250, tickDurationSecs: 0.25 }, 'real time'],
  [{ tickIntervalMs: 4_000, tickDurationSecs: 1 }, 'a second every 4 seconds'],
  [{ tickIntervalMs: 60_000, tickDurationSecs: 1 }, 'a second every minute'],
])('%o is %s', (speed, words) => {
  expect(speedWords(rateOf(speed))).toBe(words);
});

test('eight days play at 10 hours each second, for 19 seconds', () => {
  const rate = defaultRate(8 * DAY);
  expect([speedWords(rate), runLengthWords(8 * DAY, rate)]).toEqual(['10 hours each second', '19 seconds']);
});

test('any plan, from a second to 10,000 years, takes about 20 seconds at a speed that is said exactly', () => {
  const spans = fc.double({ min: 0, max: 11.5, noNaN: true }).map((power) => Math.round(10 ** power));
  const property = fc.property(spans, (span) => {
    const rate = rateOf(speedOf(defaultRate(span)));
    expect(span / rate).toBeGreaterThan(13);
    expect(span / rate).toBeLessThan(31);
    expect(speedWords(rate)).not.toContain('about');
  });
  fc.assert(property, { seed: 1, numRuns: 2_000 });
});

test('the choices take in real time, an interval each second and a speed that was typed', () => {
  expect(offeredRates(8 * DAY, 8, 10_000).map(speedWords)).toEqual([
    'real time',
    '38 minutes each second',
    'about 3 hours each second',
    '3 hours each second',
    '10 hours each second',
    'a day each second',
    '38 hours each second',
    '8 days each second',
  ]);
});
