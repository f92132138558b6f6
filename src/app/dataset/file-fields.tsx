import type { ReactElement } from 'react';
import type { FileFacts } from '../../data/tables/table.ts';
import { type Choice, SelectField } from '../ui/field.tsx';
import { readAgain, type Source } from './dataset-store.ts';

interface FileFieldProps {
  source: Source;
  facts: FileFacts;
}

export const namesAsChoices = (names: string[]): Choice[] => names.map((name) => [name, name]);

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

// Another sheet or encoding has other names for its columns, so the choices that name one are dropped.

export function SheetField({ source, facts: { sheet, sheets } }: FileFieldProps): ReactElement | null {
  return sheets && sheets.length > 1 ? (
    <SelectField
      label="Sheet"
      value={source.options.sheet ?? sheet!}
      choices={namesAsChoices(sheets)}
      onChange={(name) => readAgain({ ...source, options: {} }, { sheet: name })}
    />
  ) : null;
}

export function EncodingField({ source, facts }: FileFieldProps): ReactElement | null {
  const { encoding, dateOrder } = source.options;
  return encoding || facts.encoding?.startsWith('windows') ? (
    <SelectField
      label="Encoding"
      value={encoding ?? facts.encoding!}
      choices={codePages}
      onChange={(name) => readAgain({ ...source, options: { dateOrder } }, { encoding: name })}
    />
  ) : null;
}
