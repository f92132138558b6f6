import { type ReactElement, type ReactNode, useId, useState } from 'react';
import { Button, ComboBox, Input, ListBox, ListBoxItem, Popover } from 'react-aria-components';
import { toZone } from '../../core/zone.ts';
import { Remark } from '../ui/field.tsx';
import { Icon } from '../ui/icon.tsx';
import { offsetLabel } from './zone-names.ts';
import { isListedZone, searchZones } from './zone-search.ts';

interface ZonePickerProps {
  label: string;
  value: string;
  /** Gets a zone, or the text as it was left: that may be empty, or no zone at all. */
  onChange(zone: string): void;
  /** The time at which offsets are shown and searched. */
  atMs: number;
  hint?: ReactNode;
  error?: string;
}

function ZoneOption({ id, atMs }: { id: string; atMs: number }): ReactElement {
  return (
    <>
      <span>{/^[+-]/.test(id) ? 'Fixed offset' : id.replaceAll('_', ' ')}</span>
      <small>{offsetLabel(toZone(id), atMs)}</small>
    </>
  );
}

/** A zone, searchable by city or offset. */
export function ZonePicker({ label, value, onChange, atMs, hint, error }: ZonePickerProps): ReactElement {
  const remarkId = useId();
  // Half a city's name is a search, not a mistake, so it is held here until it is chosen from or left.
  const [query, setQuery] = useState<string>();
  const found = searchZones(query ?? '', atMs);

  function choose(zone: string): void {
    setQuery(undefined);
    if (zone !== value) onChange(zone);
  }
  const settle = (takesFirst: boolean): void => {
    if (query !== undefined)
      choose(query.trim() && found[0] && (takesFirst || found.length === 1) ? found[0] : query.trim());
  };

  return (
    <div className="field">
      <ComboBox
        className="input-box"
        aria-label={label}
        aria-describedby={error || hint ? remarkId : undefined}
        isInvalid={Boolean(error)}
        allowsCustomValue
        allowsEmptyCollection
        items={found.map((id) => ({ id }))}
        value={null}
        onChange={(id) => (id === null ? undefined : choose(String(id)))}
        inputValue={query ?? value}
        onInputChange={(text) => (isListedZone(text) ? choose(text) : setQuery(text))}
        onBlur={() => settle(false)}
      >
        <Input
          className="input"
          placeholder="Search by city or offset"
          onFocus={(event) => event.target.select()}
          onKeyDownCapture={({ key, currentTarget }) => {
            if (key === 'Escape') setQuery(undefined);
            if (key === 'Enter' && !currentTarget.getAttribute('aria-activedescendant')) settle(true);
          }}
        />
        <Button className="input-button">
          <Icon name="down" />
        </Button>
        <Popover className="popover zone-list" offset={4} maxHeight={320}>
          <ListBox<{ id: string }>
            className="options"
            renderEmptyState={() => <p className="option hint">No zone matches. Try a larger city nearby.</p>}
          >
            {({ id }) => (
              <ListBoxItem className="option" textValue={id}>
                <ZoneOption id={id} atMs={atMs} />
              </ListBoxItem>
            )}
          </ListBox>
        </Popover>
      </ComboBox>
      <Remark id={remarkId} hint={hint} error={error} />
    </div>
  );
}
