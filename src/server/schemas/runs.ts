import { z } from '@hono/zod-openapi';
import { countSchema, digits, idSchema, instantSchema, planSchema, timeSchema } from './common.ts';
import { openIntervalSchema } from './rows.ts';

export const speedSchema = z
  .strictObject({
    tickIntervalMs: z.number().min(0.001).max(86_400_000).meta({ description: 'Real milliseconds between ticks' }),
    tickDurationSecs: z.number().min(1e-9).max(1e12).meta({ description: 'Simulated seconds that a tick adds' }),
  })
  .openapi('Speed');

export const runRequestSchema = z
  .strictObject({
    plan: planSchema,
    datasetId: idSchema.nullish(),
    clock: z.strictObject({
      ...speedSchema.shape,
      startAt: timeSchema.optional().meta({ description: "The first interval's begin by default" }),
      transformToRealtime: z.boolean().optional().meta({ description: 'Run as the real clock on catching up with it' }),
    }),
    paused: z.boolean().optional().meta({ description: 'Start with the clock held' }),
    now: timeSchema.optional().meta({ description: "The present, for relative times. The server's by default." }),
  })
  .openapi('RunRequest');

export const runSchema = z
  .object({
    id: idSchema,
    status: z.enum(['playing', 'paused', 'finished']),
    now: instantSchema.meta({ description: "The time on the run's clock" }),
    storedUpTo: instantSchema.meta({ description: 'The tables are complete up to this time' }),
    behind: z.boolean().meta({ description: 'Whether an event has been due for over a second and is not yet stored' }),
    total: countSchema.meta({ description: 'Intervals in the plan' }),
    opened: countSchema.meta({ description: 'Intervals stored, the closed ones included' }),
    closed: countSchema,
    open: openIntervalSchema,
    plan: planSchema.meta({ description: 'With begin and end resolved' }),
    requestedPlan: planSchema.meta({ description: 'As it was sent' }),
    datasetId: idSchema.nullable(),
    clock: z.object({
      ...speedSchema.shape,
      startAt: instantSchema,
      transformToRealtime: z.boolean(),
      realtime: z.boolean().meta({ description: 'Whether it has caught up and runs as the real clock' }),
    }),
    createdAt: instantSchema,
  })
  .openapi('Run');

export const COUNTS_AT_ONCE = 10_000;

export const countsQuery = z.strictObject({ offset: digits(countSchema).optional() });

export const countsSchema = z
  .object({ counts: z.array(countSchema.nullable()) })
  .openapi('Counts', { description: `The record_count of up to ${COUNTS_AT_ONCE} closed intervals, from offset on` });

export type Counts = z.infer<typeof countsSchema>;
export type Speed = z.infer<typeof speedSchema>;
export type RunRequest = z.infer<typeof runRequestSchema>;
export type Run = z.infer<typeof runSchema>;
