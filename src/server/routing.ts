// The parts from which each route's description is put together.
import type { OpenAPIHono, z } from '@hono/zod-openapi';
import type { Clock } from '../clock/index.ts';
import type { Store } from '../store/index.ts';
import { problemSchema } from './schemas/common.ts';

/** What the routes work with. */
export interface Services {
  readonly api: OpenAPIHono;
  readonly store: Store;
  readonly clock: Clock;
}

type Json<Schema> = { content: { 'application/json': { schema: Schema } } };

const problem = { description: 'A refusal', content: { 'application/problem+json': { schema: problemSchema } } };

export function jsonBody<Schema extends z.ZodType>(schema: Schema): Json<Schema> & { required: true } {
  return { required: true, content: { 'application/json': { schema } } };
}

export function answers<Status extends 200 | 201, Schema extends z.ZodType>(
  status: Status,
  schema: Schema,
): Record<Status, Json<Schema> & { description: string }> {
  const answer = { description: status === 200 ? 'OK' : 'Created', content: { 'application/json': { schema } } };
  // The refusals stay out of the type, since a handler throws them and never returns them.
  return { [status]: answer, default: problem } as unknown as Record<Status, typeof answer>;
}

export const answersNothing = { 204: { description: 'Done' }, default: problem } as { 204: { description: string } };
