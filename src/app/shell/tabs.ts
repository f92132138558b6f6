import type { ComponentType } from 'react';
import { IntervalsTable, TimesToggle } from '../intervals/intervals-table.tsx';

export interface TabEntry {
  /** Its name in the URL. */
  id: string;
  label: string;
  /** Mounted only while the tab is chosen. Give all but the first through `lazy`, to keep the first load small. */
  Panel: ComponentType;
  /** Controls for the right-hand end of the tab bar. */
  Tools?: ComponentType;
}

export const tabs: [TabEntry, ...TabEntry[]] = [
  { id: 'intervals', label: 'Intervals', Panel: IntervalsTable, Tools: TimesToggle },
];
