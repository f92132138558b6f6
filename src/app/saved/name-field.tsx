import { type ReactElement, useEffect, useRef } from 'react';
import { ApiError } from '../backend/api-error.ts';
import { Failure } from '../backend/failure.tsx';
import { TextField } from '../ui/field.tsx';

interface NameFieldProps {
  name: string;
  onChange(name: string): void;
  /** Of the last try to store it. */
  error: Error | null;
}

/** A plan's name, selected so that typing replaces it. */
export function NameField({ name, onChange, error }: NameFieldProps): ReactElement {
  const host = useRef<HTMLDivElement>(null);
  useEffect(() => {
    const input = host.current!.querySelector('input')!;
    input.focus();
    input.select();
  }, []);
  const isAboutName = error instanceof ApiError && error.field === 'name';
  return (
    <div ref={host} className="saved-form">
      <TextField label="Name" value={name} error={isAboutName ? error.message : undefined} onChange={onChange} />
      <Failure error={isAboutName ? null : error} />
    </div>
  );
}
