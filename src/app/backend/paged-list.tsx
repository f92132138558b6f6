import { type InfiniteData, useInfiniteQuery } from '@tanstack/react-query';
import type { ReactElement, ReactNode } from 'react';
import type { List } from '../../server/index.ts';
import { call } from './api.ts';
import { Awaited } from './failure.tsx';
import { queryClient } from './query-client.ts';

const PAGE_ITEMS = '20';

interface PagedListProps<Item> {
  /** Such as `the saved plans`. */
  what: string;
  path: string;
  filter?: Record<string, string>;
  /** Shown when there are no items. */
  empty?: ReactNode;
  /** Gives an `li` with a key. */
  children(item: Item): ReactElement;
}

/** One of the API's lists, newest first, with a button for older items. */
export function PagedList<Item>({ what, path, filter, empty, children }: PagedListProps<Item>): ReactNode {
  const query = useInfiniteQuery({
    queryKey: ['list', path, filter],
    queryFn: ({ pageParam, signal }) =>
      call<List<Item>>(`GET ${path}?${new URLSearchParams({ limit: PAGE_ITEMS, ...filter, ...pageParam })}`, {
        signal,
      }),
    initialPageParam: {},
    getNextPageParam: ({ next }) => (next === null ? null : { after: next }),
    gcTime: 0,
  });
  if (!query.data || query.error) return <Awaited what={what} query={query} />;
  const items = query.data.pages.flatMap((page) => page.items);
  if (!items.length) return empty;
  return (
    <>
      <ul className="entries">{items.map(children)}</ul>
      {query.hasNextPage && (
        <button type="button" className="button" onClick={() => void query.fetchNextPage()}>
          Show older
        </button>
      )}
    </>
  );
}

export const reloadList = (path: string): Promise<void> => queryClient.invalidateQueries({ queryKey: ['list', path] });

/** Changes an item where it stands, even if a reload would leave it out. */
export function replaceInList<Item extends { id: string }>(path: string, item: Item): void {
  const replace = (page: List<Item>): List<Item> => ({
    ...page,
    items: page.items.map((old) => (old.id === item.id ? item : old)),
  });
  queryClient.setQueriesData<InfiniteData<List<Item>>>(
    { queryKey: ['list', path] },
    (list) => list && { ...list, pages: list.pages.map(replace) },
  );
}
