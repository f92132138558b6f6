import fc from 'fast-check';
import { expect, test } from 'vitest';
import { intervals } from '../../core/index.ts';
import type { Dataset, List, Run } from '../index.ts';
import { fullSpeed, standstill } from '../testing/client.ts';
import { engines, served } from '../testing/served.ts';

const plan = { begin: '2024-01-01', end: '2024-01-03T12:00' };
const at = (text: string) => Date.parse(`2024-01-${text}Z`);
const times = ['03T00:00', '01T00:00', '01T23:59:59.999', '01T06:00', '01T06:00', '09T00:00'].map(at);

const api = served(engines.PostgreSQL);

test('says what was uploaded, and lists it', async () => {
  const [empty, dataset] = [await api.upload([], 'empty'), await api.upload(times, 'orders.csv')];
  expect(dataset).toEqual({
    id: expect.any(String),
    name: 'orders.csv',
    recordCount: 6,
    earliest: '2024-01-01T00:00:00.000Z',
    latest: '2024-01-09T00:00:00.000Z',
    createdAt: expect.any(String),
  });
  expect(empty).toMatchObject({ recordCount: 0, earliest: null, latest: null });
  expect(await api.call('GET /datasets?limit=1')).toEqual({ items: [dataset], next: dataset.id });
  expect(await api.call<List<Dataset>>(`GET /datasets?after=${dataset.id}`)).toEqual({ items: [empty], next: null });
  expect((await api.preview({ plan, datasetId: empty.id })).index.map((row) => row.record_count)).toEqual([0, 0, 0]);
});

test("closing carries the count, and an open interval's count so far is worked out on reading", async () => {
  const datasetId = (await api.upload(times)).id;
  const { id, open } = await api.start({ plan, datasetId, clock: { ...standstill, startAt: '2024-01-01T06:00' } });
  expect(open).toEqual({ position: 0, recordCount: 3 });
  expect(await api.rows(id, 'at=2024-01-01T05:59:59.999999')).toMatchObject({
    open: { recordCount: 1 },
    index: [{ record_count: null }],
  });
  expect((await api.call<Run>(`POST /runs/${id}/step`)).open).toEqual({ position: 1, recordCount: 0 });
  expect(await api.call(`GET /runs/${id}/counts`)).toEqual({ counts: [4] });
  await api.call(`POST /runs/${id}/speed`, fullSpeed);
  await api.call(`POST /runs/${id}/resume`);
  const { index, events } = await api.rows((await api.until(id)).id);
  expect(index.map((row) => row.record_count)).toEqual([4, 0, 1]);
  expect(events.flatMap(({ event }) => event.record_count ?? [])).toEqual([4, 0, 1]);
  expect(await api.call(`GET /runs/${id}/counts?offset=1`)).toEqual({ counts: [0, 1] });
  expect(await api.call(`GET /runs/${id}/counts?offset=9`)).toEqual({ counts: [] });
});

test('counts as core does, with thousands of records on and just before a boundary', async () => {
  const hours = { begin: '1969-12-31T12:00', end: '1970-01-01T12:00', grouping: 'hour' };
  const heap = fc.record({
    hour: fc.integer({ min: -14, max: 14 }),
    ms: fc.constantFrom(0, -1, -0.25, 0.5, 999),
    size: fc.nat(2500),
  });
  const property = fc.asyncProperty(fc.array(heap), fc.nat(20), async (heaps, offset) => {
    const records = heaps.flatMap(({ hour, ms, size }) => Array<number>(size).fill(hour * 3_600_000 + ms));
    const { index } = await api.preview({ plan: hours, offset, datasetId: (await api.upload(records)).id });
    expect(index.map((row) => row.record_count)).toEqual([...intervals(hours).count(records)].slice(offset));
  });
  await fc.assert(property, { seed: 1, numRuns: 25 });
});

test('cannot be deleted from under a run, and leaves nothing once it is', async () => {
  const datasetId = (await api.upload(times)).id;
  const run = await api.start({ plan, datasetId, clock: standstill });
  expect(await api.problem(`DELETE /datasets/${datasetId}`)).toMatchObject({
    status: 409,
    detail: expect.stringContaining('Delete the run'),
  });
  await api.call(`DELETE /runs/${run.id}`);
  await api.call(`DELETE /datasets/${datasetId}`);
  expect(await api.select(`select 1 from timegrain.dataset_times where dataset_id = '${datasetId}'`)).toEqual([]);
  expect(await api.problem(`DELETE /datasets/${datasetId}`)).toMatchObject({ status: 404, field: 'id' });
  expect(await api.problem('POST /preview', { plan, datasetId })).toMatchObject({ status: 404, field: 'datasetId' });
  expect(await api.problem('POST /runs', { plan, datasetId, clock: standstill })).toMatchObject({
    status: 404,
    field: 'datasetId',
  });
});
