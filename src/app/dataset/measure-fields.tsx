import type { ReactElement } from 'react';
import type { Statistic } from '../../data/grouping/statistics.ts';
import type { DecimalMark } from '../../data/records/value-column.ts';
import { useStore } from '../state/store.ts';
import { type Choice, SelectField } from '../ui/field.tsx';
import { lensStore, readAgain } from './dataset-store.ts';
import { namesAsChoices } from './file-fields.tsx';
import { statisticNames } from './follow-plan.ts';
import type { FieldsProps } from './time-fields.tsx';

const marks: Choice[] = [
  ['', 'Automatic'],
  ['point', 'Point: 1,204.5'],
  ['comma', 'Comma: 1.204,5'],
];

const ID_NAME = /(^|[^a-zA-Z])(id|Id|ID)$|[a-z]I[dD]$/;

/** What the bars and the table's figures are. */
export function MeasureFields({ dataset, source }: FieldsProps): ReactElement {
  const lens = useStore(lensStore);
  const { numberColumns, file, time } = dataset.facts;
  const column = source.options.valueColumns?.[0];
  const statistic = column === undefined ? undefined : lens.statistic;
  // A column whose first rows have no numbers may have them further down, so none is left out.
  const columns = [...new Set([...numberColumns, ...file.columns])].filter((name) => name !== time.column);

  function choose(value: string): void {
    lensStore.set({ ...lens, statistic: value === 'count' ? undefined : (value as Statistic) });
    if (value === 'count' || column !== undefined) return;
    readAgain(source, { valueColumns: [numberColumns.find((name) => !ID_NAME.test(name)) ?? columns[0]!] });
  }

  return (
    <section className="data-bars" aria-label="Bars">
      <h3>Bars</h3>
      <div className="data-fields minor">
        <SelectField
          label="Measure"
          value={statistic ?? 'count'}
          choices={[['count', 'Count'], ...(columns.length ? Object.entries(statisticNames) : [])]}
          onChange={choose}
        />
        {statistic && (
          <SelectField
            label="Of column"
            value={column!}
            choices={namesAsChoices(columns)}
            onChange={(name) => readAgain(source, { valueColumns: [name], decimal: undefined })}
          />
        )}
        {statistic && file.format !== 'Parquet' && (
          <SelectField
            label="Decimal mark"
            value={source.options.decimal ?? ''}
            choices={marks}
            onChange={(mark) => readAgain(source, { decimal: (mark || undefined) as DecimalMark | undefined })}
          />
        )}
      </div>
    </section>
  );
}
