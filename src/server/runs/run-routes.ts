import { answers, answersNothing, jsonBody, type Services } from '../routing.ts';
import { idParameter as params, listOf, listQuery } from '../schemas/common.ts';
import { rowsQuery, rowsSchema } from '../schemas/rows.ts';
import { countsQuery, countsSchema, runRequestSchema, runSchema, speedSchema } from '../schemas/runs.ts';
import type { Player } from './player.ts';
import { changeRun, deleteRun, pause, resume, setSpeed, startRun, step } from './run-commands.ts';
import { getRun, getRunCounts, getRunRows, listRuns } from './run-queries.ts';

const controls = [
  ['pause', "Hold a run's clock", pause],
  ['resume', "Let a run's clock go on", resume],
  ['step', 'Pause, and move the clock to the next boundary', step],
] as const;

export function addRunRoutes({ api, store, clock }: Services, player: Player): void {
  const one = { path: '/api/runs/{id}', request: { params }, responses: answers(200, runSchema) } as const;
  api.on(['post', 'delete'], '/api/runs/*', (_, next) => next().then(player.wake));

  api.openapi(
    {
      method: 'post',
      path: '/api/runs',
      summary: 'Start a run',
      request: { body: jsonBody(runRequestSchema) },
      responses: answers(201, runSchema),
    },
    async (c) => c.json(await startRun(store, clock, c.req.valid('json')), 201),
  );
  api.openapi(
    {
      method: 'get',
      path: '/api/runs',
      summary: 'List the runs',
      request: { query: listQuery },
      responses: answers(200, listOf(runSchema)),
    },
    async (c) => c.json(await listRuns(store, clock, c.req.valid('query')), 200),
  );
  api.openapi({ ...one, method: 'get', summary: "A run's state" }, async (c) =>
    c.json(await getRun(store, clock, c.req.valid('param').id), 200),
  );
  api.openapi(
    {
      method: 'get',
      path: '/api/runs/{id}/rows',
      summary: "A run's stored rows",
      request: { params, query: rowsQuery },
      responses: answers(200, rowsSchema),
    },
    async (c) => c.json(await getRunRows(store, clock, c.req.valid('param').id, c.req.valid('query')), 200),
  );
  api.openapi(
    {
      method: 'get',
      path: '/api/runs/{id}/counts',
      summary: "The record counts of a run's closed intervals",
      request: { params, query: countsQuery },
      responses: answers(200, countsSchema),
    },
    async (c) => c.json(await getRunCounts(store, clock, c.req.valid('param').id, c.req.valid('query').offset), 200),
  );
  for (const [name, summary, decision] of controls) {
    api.openapi({ ...one, method: 'post', path: `/api/runs/{id}/${name}`, summary }, async (c) =>
      c.json(await changeRun(store, clock, c.req.valid('param').id, decision), 200),
    );
  }
  api.openapi(
    {
      ...one,
      method: 'post',
      path: '/api/runs/{id}/speed',
      summary: "Change a run's speed",
      request: { params, body: jsonBody(speedSchema) },
    },
    async (c) => c.json(await changeRun(store, clock, c.req.valid('param').id, setSpeed(c.req.valid('json'))), 200),
  );
  api.openapi(
    { ...one, method: 'delete', summary: 'Delete a run and its rows', responses: answersNothing },
    async (c) => {
      await deleteRun(store, clock, c.req.valid('param').id);
      return c.body(null, 204);
    },
  );
}
