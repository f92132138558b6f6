import { type ReactElement, useState } from 'react';
import { toEpochMs } from '../../core/instant.ts';
import type { NumberForm } from '../../data/cells/time-number.ts';
import type { DateOrder } from '../../data/records/date-order.ts';
import { numberFormNames } from '../../data/records/notes.ts';
import type { FileFacts } from '../../data/tables/table.ts';
import { capitalised } from '../form/setting-field.tsx';
import { ZonePicker } from '../form/zone-picker.tsx';
import { useResult } from '../plan/plan-store.ts';
import { useStore } from '../state/store.ts';
import { type Choice, SelectField } from '../ui/field.tsx';
import { lensStore, type OpenDataset, readAgain, type Source } from './dataset-store.ts';
import { checkZone } from './follow-plan.ts';

export interface FieldsProps {
  dataset: OpenDataset;
  /** The choices in force, or those of a reading that is under way. */
  source: Source;
}

export const namesAsChoices = (names: string[]): Choice[] => names.map((name) => [name, name]);

const orders: Choice[] = [
  ['dmy', 'Day first'],
  ['mdy', 'Month first'],
];
const numberForms = Object.entries(numberFormNames).map(([form, name]): Choice => [form, capitalised(name)]);
const codePages = Object.entries({
  'utf-8': 'UTF-8',
  'windows-1252': 'Western European',
  'windows-1250': 'Central European',
  'windows-1251': 'Cyrillic',
  'windows-1253': 'Greek',
  'windows-1254': 'Turkish',
  'windows-1255': 'Hebrew',
  'windows-1256': 'Arabic',
  'windows-1257': 'Baltic',
  shift_jis: 'Japanese',
  'euc-kr': 'Korean',
  gbk: 'Simplified Chinese',
  big5: 'Traditional Chinese',
});

export function SheetField({
  source: { file, credit, options },
  facts,
}: {
  source: Source;
  facts: FileFacts;
}): ReactElement | null {
  return facts.sheets && facts.sheets.length > 1 ? (
    <SelectField
      label="Sheet"
      value={options.sheet ?? facts.sheet!}
      choices={namesAsChoices(facts.sheets)}
      onChange={(sheet) => readAgain({ file, credit, options: {} }, { sheet })}
    />
  ) : null;
}

function SourceZoneField(): ReactElement {
  const { plan } = useResult();
  const lens = useStore(lensStore);
  const [mistyped, setMistyped] = useState<string>();
  function choose(name: string): void {
    const { zone, error } = checkZone(name);
    setMistyped(error && name);
    if (!error) lensStore.set({ ...lens, sourceZone: zone?.id });
  }
  const followPlan = (
    <button type="button" className="link" onClick={() => choose('')}>
      Follow the plan’s zone
    </button>
  );
  return (
    <div className="field source-zone">
      <span className="hint" aria-hidden="true">
        Source zone
      </span>
      <ZonePicker
        label="Source zone"
        value={mistyped ?? lens.sourceZone ?? plan.zone.id}
        atMs={toEpochMs(plan.begin)}
        hint={lens.sourceZone ? followPlan : 'The plan’s, since the times have no offset'}
        error={checkZone(mistyped).error}
        onChange={choose}
      />
    </div>
  );
}

/** What was assumed about the times, each with the way to change it. */
export function TimeFields({ dataset, source }: FieldsProps): ReactElement {
  const { file, time } = dataset.facts;
  const { options } = source;
  const { example, otherColumns } = time;
  const mayHaveClock =
    time.clockColumn !== undefined || (example?.readAs.endsWith(' 00:00:00') && file.columns.length > 1);
  const mayBeCodePage = options.encoding !== undefined || file.encoding?.startsWith('windows');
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
        {mayBeCodePage && (
          <SelectField
            label="Encoding"
            value={options.encoding ?? file.encoding!}
            choices={codePages}
            onChange={(encoding) => readAgain({ ...source, options: { dateOrder: options.dateOrder } }, { encoding })}
          />
        )}
      </div>
    </section>
  );
}
