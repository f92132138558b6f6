import { expect, onTestFinished, test } from 'vitest';
import { manualClock } from '../../clock/index.ts';
import { createStore } from '../../store/index.ts';
import { ensureFormat } from '../database/stored-format.ts';
import { engines } from '../testing/served.ts';
import { endLease, renewLease } from './lease.ts';
import { changeRun, resume, startRun } from './run-commands.ts';
import { getRun } from './run-queries.ts';

/** A run at an hour each 100 ms, on a database that no player attends. */
async function unattendedRun(transformToRealtime = false) {
  const { database, close } = await engines.PostgreSQL();
  onTestFinished(async () => void (await close()));
  const clock = manualClock('2024-01-02T00:00Z');
  const store = createStore(database, { clock, schema: 'timegrain' });
  await ensureFormat(store);
  const plan = { begin: '2024-01-01', end: '2024-02-01', grouping: 'hour' };
  const { id } = await startRun(store, clock, {
    plan,
    clock: { tickIntervalMs: 100, tickDurationSecs: 3600, transformToRealtime },
  });
  const read = (on = clock) => getRun(store, on, id);
  const attend = async (duration: string) => {
    await clock.advance(duration);
    await changeRun(store, clock, id, resume);
  };
  return { store, clock, read, attend, time: async () => (await read()).now.slice(8, 16) };
}

test('a clock stops when the lease lapses, and goes on from there when it is renewed', async () => {
  const { store, clock, time } = await unattendedRun();
  await clock.advance('1s');
  expect(await time()).toBe('01T10:00');
  await clock.advance('3d');
  expect(await time()).toBe('01T15:00');
  await renewLease(store, clock);
  expect(await time()).toBe('01T15:00');
  await clock.advance('200ms');
  expect(await time()).toBe('01T17:00');
});

test('a server that stops in good order stops the clock there and then', async () => {
  const { store, clock, time } = await unattendedRun();
  await clock.advance('300ms');
  await endLease(store, clock);
  await clock.advance('1h');
  await renewLease(store, clock);
  expect(await time()).toBe('01T03:00');
});

test('a run is behind once an event has been due for over a second', async () => {
  const { clock, read, attend } = await unattendedRun();
  await clock.advance('1100ms');
  expect(await read()).toMatchObject({ behind: false, storedUpTo: '2024-01-01T00:59:59.999Z' });
  await clock.advance('1ms');
  expect(await read()).toMatchObject({ behind: true, now: '2024-01-01T11:00:00.000Z', closed: 0 });
  await attend('0');
  expect(await read()).toMatchObject({ behind: false, storedUpTo: '2024-01-01T11:00:00.000Z', closed: 11 });
});

test('a server whose own clock is slow never shows less than is stored', async () => {
  const { read, attend } = await unattendedRun();
  await attend('1s');
  expect(await read(manualClock('2024-01-01T23:00Z'))).toMatchObject({ now: '2024-01-01T10:00:00.000Z', closed: 10 });
});

test('a clock that has become real is at the present again after an outage', async () => {
  const { read, attend } = await unattendedRun(true);
  for (let n = 0; n < 3; n++) await attend('1s');
  expect(await read()).toMatchObject({ now: '2024-01-02T00:00:03.000Z', clock: { realtime: true } });
  await attend('3d');
  expect(await read()).toMatchObject({ now: '2024-01-05T00:00:03.000Z', closed: 96 });
});
