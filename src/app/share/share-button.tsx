import type { ReactElement } from 'react';
import { useResult, viewStore } from '../plan/plan-store.ts';
import { useStore } from '../state/store.ts';
import { CopyBox } from '../ui/copy-box.tsx';
import { DialogButton } from '../ui/dialog-button.tsx';
import { shareSnippets } from './snippets.ts';

function ShareOptions(): ReactElement {
  const snippets = shareSnippets(useResult().text, useStore(viewStore), location.href);
  const isLocal = /^(localhost|127\.|\[::1\])/.test(location.hostname);
  return (
    <>
      {Object.entries(snippets).map(([label, text]) => (
        <CopyBox key={label} label={label} text={text} />
      ))}
      <p className="hint">
        {isLocal && 'This address works on your machine alone. '}
        <a href="docs/embedding.html">How to host and embed timegrain</a>
      </p>
    </>
  );
}

export function ShareButton(): ReactElement {
  return (
    <DialogButton label="Share" title="Share this plan" look="primary">
      <ShareOptions />
    </DialogButton>
  );
}
