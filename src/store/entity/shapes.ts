import type { Column, Columns } from '../table/column.ts';
import type { FieldOf, Filter, Flat, NewRow, Row } from '../table/models.ts';
import type { Shape } from './validator.ts';

export type FilterKind = 'exact' | 'like' | 'range';

/** Says which fields each side of an API sees. A field in none of the lists is seen by none. */
export interface ShapeOptions<C extends Columns = Columns> {
  /** Beside `id`, which every entity has. */
  readonly columns: C;
  readonly create?: readonly FieldOf<NewRow<C>>[];
  readonly update?: readonly FieldOf<NewRow<C>>[];
  readonly response?: readonly (FieldOf<C> | 'id')[];
  readonly filters?: {
    readonly [F in keyof C]?: Row<C>[F] extends string | null ? FilterKind : Exclude<FilterKind, 'like'>;
  };
  readonly projections?: Readonly<Record<string, readonly (FieldOf<C> | 'id')[]>>;
}

/** The options once they have been checked against their own columns, as the types below read them. */
export interface Model {
  readonly columns: Columns;
  readonly create?: readonly string[];
  readonly update?: readonly string[];
  readonly response?: readonly string[];
  readonly filters?: object;
  readonly projections?: object;
}

export type Picked<T, List> = Flat<Pick<T, (List extends readonly (infer F)[] ? F : never) & keyof T>>;

export type ColumnsOf<M extends Model> = M['columns'] & { id: Column<string, 'required'> };
export type RowOf<M extends Model> = Row<ColumnsOf<M>>;
export type CreateOf<M extends Model> = Picked<NewRow<M['columns']>, M['create']>;
export type UpdateOf<M extends Model> = Partial<Picked<NewRow<M['columns']>, M['update']>>;
export type ResponseOf<M extends Model> = Flat<{ id: string } & Picked<RowOf<M>, M['response']>>;
export type ProjectionName<M extends Model> = FieldOf<M['projections']>;
export type ProjectionOf<M extends Model, Name extends ProjectionName<M>> = Picked<RowOf<M>, M['projections'][Name]>;

/** A range on `age` is the pair `ageFrom` and `ageTo`. */
type QueryOf<M extends Model> = Flat<{
  -readonly [F in FieldOf<M['filters']> as M['filters'][F] extends 'range' ? `${F}From` | `${F}To` : F]?: NonNullable<
    RowOf<M>[F & keyof RowOf<M>]
  >;
}>;

export interface Shapes<M extends Model> {
  readonly model: M;
  readonly create: Shape<CreateOf<M>>;
  readonly update: Shape<UpdateOf<M>>;
  readonly response: Shape<ResponseOf<M>>;
  readonly query: Shape<QueryOf<M>>;
  readonly projections: { readonly [Name in ProjectionName<M>]: Shape<ProjectionOf<M, Name>> };
  toResponse(row: ResponseOf<M>): ResponseOf<M>;
  toProjection<Name extends ProjectionName<M>>(name: Name, row: ProjectionOf<M, Name>): ProjectionOf<M, Name>;
  toFilter(query: QueryOf<M>): Filter<ColumnsOf<M>>;
}
