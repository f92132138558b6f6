import type { Store } from '../connection/store.ts';
import type { Columns } from './column.ts';
import type { EtagWrite } from './etag.ts';
import type { Aggregate, Group, Grouping } from './group-by.ts';
import type { Layout } from './layout.ts';
import type { Changes, FieldOf, NewRow, Row, Where } from './models.ts';
import type { Paging, Selection } from './select.ts';

type Written<C extends Columns, Ignored extends string> = NewRow<C> & { readonly [F in Ignored]?: unknown };
type KeyOf<C extends Columns, Key extends FieldOf<C>> = Pick<Row<C>, Key>;

/** A bulk form takes any number of rows, is atomic, and returns how many it wrote. */
export interface Table<C extends Columns, Key extends FieldOf<C> = never, Ignored extends string = never> {
  readonly columns: C;
  readonly layouts: readonly [Layout];

  /** Returns the row as stored. */
  insert(store: Store, row: Written<C, Ignored>): Promise<Row<C>>;
  insertAll(store: Store, rows: readonly Written<C, Ignored>[]): Promise<number>;
  /** False if the primary key or a unique value is taken. */
  insertIfAbsent(store: Store, row: Written<C, Ignored>): Promise<boolean>;
  insertAllIfAbsent(store: Store, rows: readonly Written<C, Ignored>[]): Promise<number>;
  /** Inserts the row, or replaces the whole of the one with its primary key. */
  upsert(store: Store, row: Written<C, Ignored>): Promise<void>;
  upsertAll(store: Store, rows: readonly Written<C, Ignored>[]): Promise<number>;
  /** Sets the given fields of the row with this primary key. False if there is none. */
  update(store: Store, row: KeyOf<C, Key> & Partial<Written<C, Ignored>>): Promise<boolean>;
  updateAll(store: Store, rows: readonly (KeyOf<C, Key> & Partial<Written<C, Ignored>>)[]): Promise<number>;
  updateWhere(store: Store, where: Where<C>, changes: Changes<C>): Promise<number>;
  delete(store: Store, where: Where<C>): Promise<number>;
  deleteByKeys(store: Store, keys: readonly KeyOf<C, Key>[]): Promise<number>;
  /** Creates or changes one row by compare-and-swap. Returns it, or `undefined` if a callback cancelled. */
  writeWithEtag(
    store: Store,
    key: KeyOf<C, Key>,
    callbacks: EtagWrite<Row<C>, Omit<NewRow<C>, Key>, Changes<C>>,
  ): Promise<Row<C> | undefined>;

  select<F extends FieldOf<C> = FieldOf<C>>(store: Store, selection?: Selection<C, F>): Promise<Pick<Row<C>, F>[]>;
  /** With an order, the first match. Without one, a second match is an error. */
  selectOne<F extends FieldOf<C> = FieldOf<C>>(
    store: Store,
    selection: Omit<Selection<C, F>, keyof Paging>,
  ): Promise<Pick<Row<C>, F> | undefined>;
  /** One statement, and one answer for each key, in order: its row, `undefined`, or what `map` makes of either. */
  selectByKeys<K extends Partial<Row<C>>, F extends FieldOf<C> = FieldOf<C>, T = Pick<Row<C>, F> | undefined>(
    store: Store,
    keys: readonly (K & Record<Exclude<keyof K, keyof C>, never>)[],
    options?: { readonly fields?: readonly F[]; readonly map?: (key: K, row: Pick<Row<C>, F> | undefined) => T },
  ): Promise<T[]>;
  count(store: Store, where?: Where<C>): Promise<number>;
  groupBy<By extends FieldOf<C>, const A extends Record<string, Aggregate<FieldOf<C>>>>(
    store: Store,
    grouping: Grouping<C, By, A>,
  ): Promise<Group<C, By, A>[]>;
}
