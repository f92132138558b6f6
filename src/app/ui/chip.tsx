import type { ReactElement } from 'react';

/** A shortcut to a value. Chips stand in a row of the class `chips`. */
export function Chip({
  label,
  isChosen,
  onPress,
}: {
  label: string;
  isChosen: boolean;
  onPress(): void;
}): ReactElement {
  return (
    <button type="button" className="chip" aria-pressed={isChosen} onClick={onPress}>
      {label}
    </button>
  );
}
