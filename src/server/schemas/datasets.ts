import { z } from '@hono/zod-openapi';
import { countSchema, idSchema, instantSchema, nameSchema } from './common.ts';

/** The body of an upload is the bytes of a `Float64Array` of epoch milliseconds, in any order. */
export const uploadQuery = z.strictObject({ name: nameSchema });

export const datasetSchema = z
  .object({
    id: idSchema,
    name: z.string(),
    recordCount: countSchema,
    earliest: instantSchema.nullable(),
    latest: instantSchema.nullable(),
    createdAt: instantSchema,
  })
  .openapi('Dataset');

export type Dataset = z.infer<typeof datasetSchema>;
