import { answers, answersNothing, jsonBody, type Services } from '../routing.ts';
import { idParameter as params, listOf } from '../schemas/common.ts';
import {
  changePlanSchema,
  historyQuery,
  planVersionSchema,
  savedPlanSchema,
  savedPlansQuery,
  savePlanSchema,
} from '../schemas/saved-plans.ts';
import { changePlan, getPlan, listPlans, planHistory, savePlan, setDeleted } from './saved-plans.ts';

export function addPlanRoutes({ api, store }: Services): void {
  const one = { path: '/api/plans/{id}', request: { params }, responses: answers(200, savedPlanSchema) } as const;
  api.openapi(
    {
      method: 'post',
      path: '/api/plans',
      summary: 'Save a plan',
      request: { body: jsonBody(savePlanSchema) },
      responses: answers(201, savedPlanSchema),
    },
    async (c) => c.json(await savePlan(store, c.req.valid('json')), 201),
  );
  api.openapi(
    {
      method: 'get',
      path: '/api/plans',
      summary: 'List the saved plans',
      request: { query: savedPlansQuery },
      responses: answers(200, listOf(savedPlanSchema)),
    },
    async (c) => c.json(await listPlans(store, c.req.valid('query'), c.req.valid('query').deleted === 'include'), 200),
  );
  api.openapi({ ...one, method: 'get', summary: 'A saved plan, deleted or not' }, async (c) =>
    c.json(await getPlan(store, c.req.valid('param').id), 200),
  );
  api.openapi(
    {
      ...one,
      method: 'patch',
      summary: 'Rename or edit a saved plan',
      request: { params, body: jsonBody(changePlanSchema) },
    },
    async (c) => c.json(await changePlan(store, c.req.valid('param').id, c.req.valid('json')), 200),
  );
  api.openapi(
    { ...one, method: 'delete', summary: 'Mark a saved plan deleted', responses: answersNothing },
    async (c) => {
      await setDeleted(store, c.req.valid('param').id, true);
      return c.body(null, 204);
    },
  );
  api.openapi(
    { ...one, method: 'post', path: '/api/plans/{id}/restore', summary: 'Restore a deleted plan' },
    async (c) => c.json(await setDeleted(store, c.req.valid('param').id, false), 200),
  );
  api.openapi(
    {
      method: 'get',
      path: '/api/plans/{id}/history',
      summary: "A saved plan's versions",
      request: { params, query: historyQuery },
      responses: answers(200, listOf(planVersionSchema)),
    },
    async (c) => c.json(await planHistory(store, c.req.valid('param').id, c.req.valid('query')), 200),
  );
}
