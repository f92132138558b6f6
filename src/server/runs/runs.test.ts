import { expect, test } from 'vitest';
import type { List, Run } from '../index.ts';
import { eventually, fullSpeed, standstill, withoutIds } from '../testing/client.ts';
import { onEachEngine } from '../testing/served.ts';

const plan = { begin: '2024-01-01T06:00', end: '2024-01-03T06:00' };
const yearOfHours = { begin: '2023-01-01', end: '2023-12-31T23:30', grouping: 'hour' };
const day = (n: number) => `2024-01-0${n}T00:00:00.000Z`;

onEachEngine((api) => {
  const command = (id: string, name: string, body?: object) => api.call<Run>(`POST /runs/${id}/${name}`, body);

  test("starts at the first interval's begin, with that interval open", async () => {
    const run = await api.start({ plan, clock: standstill });
    expect(run).toEqual({
      id: expect.any(String),
      status: 'playing',
      now: day(1),
      storedUpTo: day(1),
      behind: false,
      total: 3,
      opened: 1,
      closed: 0,
      open: { position: 0, recordCount: null },
      plan: { begin: '2024-01-01T06:00:00Z', end: '2024-01-03T06:00:00Z' },
      requestedPlan: plan,
      datasetId: null,
      clock: { ...standstill, startAt: day(1), transformToRealtime: false, realtime: false },
      createdAt: expect.any(String),
    });
    expect(await api.call(`GET /runs/${run.id.toUpperCase()}`)).toEqual(run);
  });

  test('steps one boundary at a time to its end, through the same rows as previews', async () => {
    const { id, status, opened } = await api.start({
      plan,
      clock: { ...fullSpeed, startAt: '2023-12-25' },
      paused: true,
    });
    expect([status, opened]).toEqual(['paused', 0]);
    for (const n of [1, 2, 3, 4]) {
      expect(await command(id, 'step')).toMatchObject({
        now: day(n),
        closed: n - 1,
        status: n < 4 ? 'paused' : 'finished',
      });
      expect(withoutIds(await api.rows(id))).toEqual(withoutIds(await api.preview({ plan, at: day(n) })));
    }
    for (const name of ['step', 'resume', 'pause'])
      expect(await command(id, name)).toMatchObject({ now: day(4), status: 'finished' });
  });

  test('of ten steps at once, none is lost', async () => {
    const { id } = await api.start({ plan: yearOfHours, clock: standstill });
    const runs = await Promise.all(Array.from({ length: 10 }, () => command(id, 'step')));
    expect(runs.map((run) => run.closed).sort((a, b) => a - b)).toEqual([1, 2, 3, 4, 5, 6, 7, 8, 9, 10]);
  });

  test('plays in whole ticks, holds still while paused, and keeps its time through a change of speed', async () => {
    const { id } = await api.start({ plan: yearOfHours, clock: { tickIntervalMs: 20, tickDurationSecs: 25 * 60 } });
    await api.until(id, (run) => run.closed >= 2);
    const paused = await command(id, 'pause');
    expect((Date.parse(paused.now) - Date.UTC(2023, 0)) % (25 * 60_000)).toBe(0);
    expect(paused).toMatchObject({ status: 'paused', storedUpTo: paused.now });
    const faster = await command(id, 'speed', fullSpeed);
    expect(faster).toEqual({ ...paused, clock: { ...paused.clock, ...fullSpeed } });
    // Long enough for the same clock, were it running, to reach the end.
    await api.until((await api.start({ plan, clock: fullSpeed })).id);
    expect(await command(id, 'pause')).toEqual(faster);
    await command(id, 'resume');
    expect(await api.until(id)).toMatchObject({ now: day(1), opened: 8760, closed: 8760, open: null });
    expect(
      await api.select(`select event_type from timegrain.run_events where id = '${id}' order by sequence`),
    ).toEqual(['started', 'paused', 'speed_changed', 'resumed', 'finished'].map((type) => ({ event_type: type })));
  });

  test('a start in the middle catches up on the past, paused or not, and says how far it has got', async () => {
    const run = await api.start({
      plan: yearOfHours,
      clock: { ...standstill, startAt: '2023-04-01T00:30' },
      paused: true,
    });
    expect(run).toMatchObject({
      now: '2023-04-01T00:30:00.000Z',
      opened: 1000,
      storedUpTo: '2023-02-11T15:59:59.999Z',
    });
    expect(await api.until(run.id, ({ now, storedUpTo }) => now === storedUpTo)).toMatchObject({
      status: 'paused',
      closed: 90 * 24,
    });
    expect((await api.rows(run.id, 'at=2030-01-01&limit=0')).total).toBe(90 * 24 + 1);
  });

  test('with no intervals, or a start past the last, it is finished at once', async () => {
    const empty = await api.start({ plan: { begin: '2024-01-02', end: '2024-01-01' }, clock: standstill });
    expect(empty).toMatchObject({ status: 'finished', total: 0, now: day(2) });
    const late = await api.start({ plan, clock: { ...standstill, startAt: day(9) } });
    expect(late).toMatchObject({ status: 'finished', closed: 3, now: day(9) });
  });

  test('resolves relative times once', async () => {
    const requestedPlan = { begin: 'now-1d/d', end: 'now/d', precision: '1ns' };
    const { id } = await api.start({ plan: requestedPlan, now: day(2), clock: fullSpeed });
    expect(await api.until(id)).toMatchObject({
      requestedPlan,
      total: 2,
      plan: { begin: '2024-01-01T00:00:00Z', end: '2024-01-02T23:59:59.999999999Z' },
    });
  });

  test('catches up with the present, then follows it and cannot be stepped past it', async () => {
    const clock = { ...fullSpeed, transformToRealtime: true };
    const { id } = await api.start({ plan: { begin: 'now-1m', end: 'now+1h', grouping: 'second' }, clock });
    const caughtUp = await api.until(id, (run) => run.clock.realtime && run.closed >= 60);
    await command(id, 'speed', standstill);
    const later = await api.until(id, (run) => run.closed > caughtUp.closed);
    expect(Date.parse(later.now)).toBeLessThanOrEqual(Date.now());
    await api.call(`DELETE /runs/${id}`);

    const future = await api.start({ plan: { begin: 'now+5d', end: 'now+6d' }, clock });
    expect(future).toMatchObject({ opened: 0, clock: { realtime: true } });
    expect(await api.problem(`POST /runs/${future.id}/step`)).toMatchObject({
      status: 409,
      detail: expect.stringContaining('never passes the present'),
    });
  });

  test('the slowest clock and the farthest start are stored and read back', async () => {
    const clock = { tickIntervalMs: 86_400_000, tickDurationSecs: 1e-9, startAt: '-020000-01-01T00:00Z' };
    const { id } = await api.start({ plan, clock });
    expect(await api.call(`GET /runs/${id}`)).toMatchObject({ status: 'playing', now: '-020000-01-01T00:00:00.000Z' });
    expect(await api.rows(id)).toMatchObject({ total: 0, events: [] });
  });

  test("deleting removes all of a run's rows and none of another's", async () => {
    const [kept, gone] = await Promise.all([plan, yearOfHours].map((plan) => api.start({ plan, clock: fullSpeed })));
    await api.until(gone!.id, (run) => run.closed > 5500);
    await api.call(`DELETE /runs/${gone!.id}`);
    for (const route of ['GET /runs/ID', 'GET /runs/ID/rows', 'POST /runs/ID/resume', 'DELETE /runs/ID']) {
      expect(await api.problem(route.replace('ID', gone!.id))).toMatchObject({ status: 404, field: 'id' });
    }
    const left = `select run_id from timegrain.intervals union select run_id from timegrain.run_progress`;
    await eventually(async () => expect(await api.select(left)).not.toContainEqual({ run_id: gone!.id }));
    expect((await api.rows((await api.until(kept!.id)).id)).events).toHaveLength(6);
  });

  test('lists runs newest first, a page at a time, without the deleted', async () => {
    const ids: string[] = [];
    for (let n = 0; n < 4; n++) ids.unshift((await api.start({ plan, clock: standstill })).id);
    await api.call(`DELETE /runs/${ids.splice(1, 1)[0]}`);
    const first = await api.call<List<Run>>('GET /runs?limit=2');
    const second = await api.call<List<Run>>(`GET /runs?after=${first.next}`);
    expect([...first.items, second.items[0]].map((run) => run?.id)).toEqual(ids);
    expect(second.next).toBeNull();
  });
});
