import { type ReactElement, type ReactNode, useState } from 'react';
import { Icon } from './icon.tsx';

interface FoldProps {
  title: string;
  /** What it holds, in one line, shown while it is folded. */
  digest?: string;
  /** Unfolds it whenever this turns true, as when something inside needs attention. */
  isNeeded?: boolean;
  children: ReactNode;
}

export function Fold({ title, digest, isNeeded = false, children }: FoldProps): ReactElement {
  const [isOpen, setOpen] = useState(isNeeded);
  if (isNeeded && !isOpen) setOpen(true);
  return (
    <div className="fold">
      <button type="button" aria-expanded={isOpen} onClick={() => setOpen(!isOpen)}>
        <Icon name={isOpen ? 'down' : 'right'} /> {title}
      </button>
      {isOpen ? children : digest && <p className="hint">{digest}</p>}
    </div>
  );
}
