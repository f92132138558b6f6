import { type ReactElement, useId } from 'react';
import type { Choice } from './field.tsx';

interface SegmentsProps {
  choices: readonly Choice[];
  value: string | undefined;
  onChange(value: string): void;
  /** Needed where no fieldset around it names it. */
  label?: string;
}

/** A row of radio buttons, drawn as one control. */
export function Segments({ choices, value, onChange, label }: SegmentsProps): ReactElement {
  const name = useId();
  return (
    <div className="segments" role={label ? 'radiogroup' : undefined} aria-label={label}>
      {choices.map(([choice, text]) => (
        <label key={choice}>
          <input type="radio" name={name} checked={choice === value} onChange={() => onChange(choice)} />
          {text}
        </label>
      ))}
    </div>
  );
}
