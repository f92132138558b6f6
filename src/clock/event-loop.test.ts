import { expect, test, vi } from 'vitest';
import { eventLoop, manualClock, TimeoutError } from './index.ts';

test('handles what was sent before the start and through a detached sender, then finishes', async () => {
  const log: string[] = [];
  const loop = eventLoop<string>({ clock: manualClock(0n) });
  const { send } = loop;
  loop.send('hello');
  loop.start({
    started: () => log.push('loop started'),
    tick: (message) => log.push(`got message: ${message}`),
    finished: () => log.push('loop finished'),
  });
  send('from background task');
  await Promise.all([loop.stop(), loop.stop()]);
  expect(log).toEqual(['loop started', 'got message: hello', 'got message: from background task', 'loop finished']);
});

test('handles one message at a time', async () => {
  const clock = manualClock(0n);
  const ends: bigint[] = [];
  const loop = eventLoop<bigint>({ clock });
  loop.start({ tick: (nanos) => clock.sleep(nanos).then(() => ends.push(clock.now())) });
  [30n, 20n, 10n].forEach(loop.send);
  await clock.advance('1s');
  expect(ends).toEqual([30n, 50n, 60n]);
});

test('reports a tick that overruns or throws, and keeps running', async () => {
  const clock = manualClock(0n);
  const [handled, onError] = [vi.fn(), vi.fn()];
  const loop = eventLoop<string>({ clock, tickLimit: '1s', onError });
  loop.start({ tick: (duration, signal) => clock.sleep(duration, { signal }).then(() => handled(duration)) });
  ['1h', 'nonsense', '1ms'].forEach(loop.send);
  await clock.advance('2h');
  expect(handled.mock.calls).toEqual([['1ms']]);
  expect(onError.mock.calls).toEqual([[expect.any(TimeoutError)], [expect.objectContaining({ name: 'InputError' })]]);
});

test('refuses a stop before the start, a second start, and a message after the stop', async () => {
  const loop = eventLoop<number>({ clock: manualClock(0n) });
  await expect(loop.stop()).rejects.toThrow(/never started/);
  loop.start({ tick() {} });
  expect(() => loop.start({ tick() {} })).toThrow(/already been started/);
  await loop.stop();
  expect(() => loop.send(1)).toThrow(/has been stopped/);
});
