import { hashKey, keepPreviousData, type QueryKey, useQuery, type UseQueryResult } from '@tanstack/react-query';
import { useState } from 'react';

interface Question<Answer> {
  queryKey: QueryKey;
  queryFn(): Promise<Answer>;
  enabled?: boolean;
}

/**
 * For a question with a lasting answer, which may change faster than it is answered, as in scrolling or playback. The
 * latest is asked once the one before has its answer, which stands in meanwhile. So requests neither pile up nor starve.
 */
export function useQueryInTurn<Answer>(wanted: Question<Answer>): UseQueryResult<Answer> {
  const [asked, setAsked] = useState(wanted);
  const query = useQuery({ ...asked, placeholderData: keepPreviousData, staleTime: Infinity, gcTime: 2_000 });
  if (!query.isFetching && hashKey(asked.queryKey) !== hashKey(wanted.queryKey)) setAsked(wanted);
  return query;
}
