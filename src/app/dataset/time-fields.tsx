import type { ReactElement } from 'react';
import type { NumberForm } from '../../data/cells/time-number.ts';
import type { DateOrder } from '../../data/records/date-order.ts';
import { numberFormNames } from '../../data/records/notes.ts';
import { capitalised } from '../form/setting-field.tsx';
import { type Choice, SelectField } from '../ui/field.tsx';
import { type OpenDataset, readAgain, type Source } from './dataset-store.ts';
import { EncodingField, namesAsChoices, SheetField } from './file-fields.tsx';
import { SourceZoneField } from './source-zone-field.tsx';

export interface FieldsProps {
  dataset: OpenDataset;
  /** The choices in force, or those of a reading that is under way. */
  source: Source;
}

const orders: Choice[] = [
  ['dmy', 'Day first'],
  ['mdy', 'Month first'],
];
const numberForms = Object.entries(numberFormNames).map(([form, name]): Choice => [form, capitalised(name)]);

/** What was assumed about the times, each with the way to change it. */
export function TimeFields({ dataset, source }: FieldsProps): ReactElement {
  const { file, time } = dataset.facts;
  const { options } = source;
  const { example, otherColumns } = time;
  const mayHaveClock =
    time.clockColumn !== undefined || (example?.readAs.endsWith(' 00:00:00') && file.columns.length > 1);
  const afresh = { clockColumn: undefined, dateOrder: undefined, numberForm: undefined };
  return (
    <section className="data-times" aria-label="Times">
      <h3>Times</h3>
      {example && (
        <p className="hint">
          On {file.lineWord} {example.line}, <code>{example.text}</code>{' '}
          {example.text === example.readAs ? (
            'is ISO 8601'
          ) : (
            <>
              is read as <code>{example.readAs}</code>
            </>
          )}
          .{!time.hasWallTimes && ' Every time names its instant, so no source zone is needed.'}
        </p>
      )}
      <div className="data-fields minor">
        <SheetField source={source} facts={file} />
        <SelectField
          label="Time column"
          value={options.column ?? time.column}
          choices={namesAsChoices(file.columns)}
          hint={
            otherColumns.length > 0 &&
            `Times are also in ${otherColumns.slice(0, 3).join(', ')}${otherColumns.length > 3 ? '…' : ''}`
          }
          onChange={(column) => readAgain(source, { column, ...afresh })}
        />
        {mayHaveClock && (
          <SelectField
            label="Time of day"
            value={options.clockColumn ?? time.clockColumn ?? 'none'}
            choices={[
              ['none', 'None'],
              ...namesAsChoices(file.columns.filter((name) => name !== time.column && name !== 'none')),
            ]}
            onChange={(clockColumn) => readAgain(source, { clockColumn })}
          />
        )}
        {time.dateOrder && (
          <SelectField
            label="Date order"
            value={options.dateOrder ?? time.dateOrder}
            choices={orders}
            onChange={(order) => readAgain(source, { dateOrder: order as DateOrder })}
          />
        )}
        {time.numberForm && (
          <SelectField
            label="Numbers are"
            value={options.numberForm ?? time.numberForm}
            choices={numberForms}
            onChange={(form) => readAgain(source, { numberForm: form as NumberForm })}
          />
        )}
        {time.hasWallTimes && <SourceZoneField />}
        <EncodingField source={source} facts={file} />
      </div>
    </section>
  );
}
