import { expect, test, vi } from 'vitest';
import { manualClock, repeatingTimer } from './index.ts';

const seconds = (instant: bigint) => Number(instant) / 1e9;

test('ticks at whole periods, and skips the beats that a slow tick covers', async () => {
  const clock = manualClock(0n);
  const ticks: number[] = [];
  const tick = () => clock.sleep(ticks.push(seconds(clock.now())) === 2 ? '25s' : '1s');
  repeatingTimer({ clock, every: '10s', tick });
  await clock.advance('65s');
  expect(ticks).toEqual([10, 20, 50, 60]);
});

test('reports a tick that throws and goes on', async () => {
  const clock = manualClock(0n);
  const onError = vi.fn();
  repeatingTimer({ clock, every: '1s', tick: () => Promise.reject('broke'), onError });
  await clock.advance('2s');
  expect(onError.mock.calls).toEqual([['broke'], ['broke']]);
});

test('a stop waits for the tick under way, and no other follows', async () => {
  const clock = manualClock(0n);
  const [tick, onError] = [vi.fn(() => clock.sleep('5s')), vi.fn()];
  const timer = repeatingTimer({ clock, every: '10s', tick, onError });
  await clock.advance('11s');
  const stoppedAt = timer.stop().then(() => seconds(clock.now()));
  await clock.advance('1h');
  expect([await stoppedAt, tick.mock.calls.length, onError.mock.calls.length]).toEqual([15, 1, 0]);
});

test('a stop between ticks needs no time to pass', async () => {
  const [tick, onError] = [vi.fn(), vi.fn()];
  await repeatingTimer({ clock: manualClock(0n), every: '1d', tick, onError }).stop();
  expect([tick.mock.calls, onError.mock.calls]).toEqual([[], []]);
});

test('refuses a period of zero', () => {
  expect(() => repeatingTimer({ clock: manualClock(0n), every: 0n, tick() {} })).toThrow(/longer than zero/);
});
