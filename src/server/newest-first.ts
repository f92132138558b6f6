import { optional } from '../store/index.ts';
import type { List, ListQuery } from './schemas/common.ts';

type IdFilter = { id: { lt: ReturnType<typeof optional<string | undefined>> } };

/** A page of a list. Ids are UUID v7, so their order is that of creation, and the last of a page is its cursor. */
export async function newestFirst<Item extends { id: string }>(
  { after, limit = 100 }: ListQuery,
  read: (selection: { where: IdFilter; limit: number }) => Promise<Item[]>,
): Promise<List<Item>> {
  const found = await read({ where: { id: { lt: optional(after) } }, limit: limit + 1 });
  return { items: found.slice(0, limit), next: found.length > limit ? found[limit - 1]!.id : null };
}
