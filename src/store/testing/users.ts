import { column, defineRepository } from '../index.ts';

export type UserEvent =
  | { type: 'initialized'; id: string; name: string }
  | { type: 'name_updated'; name: string }
  | { type: 'scored'; points: number }
  | { type: 'deleted' }
  | { type: 'restored' };

export interface User {
  name: string;
  score: number | null;
  deleted: boolean;
}

/** The options of a small repository, for tests to vary. */
export const userOptions = {
  entity: 'user',
  firstEvents: ({ name }: { id?: string; name: string }, { id }: { id: string }): UserEvent[] => [
    { type: 'initialized', id, name },
  ],
  initial: (): User => ({ name: '', score: null, deleted: false }),
  evolve(user: User, event: UserEvent): User {
    switch (event.type) {
      case 'initialized':
      case 'name_updated':
        return { ...user, name: event.name };
      case 'scored':
        return { ...user, score: (user.score ?? 0) + event.points };
      case 'deleted':
      case 'restored':
        return { ...user, deleted: event.type === 'deleted' };
    }
  },
  columns: { name: column.text().unique(), score: column.integer().nullable() },
};

export const users = defineRepository(userOptions);
