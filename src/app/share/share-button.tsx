import type { ReactElement } from 'react';
import { Button, DialogTrigger, Popover } from 'react-aria-components';
import { useResult, viewStore } from '../plan/plan-store.ts';
import { useStore } from '../state/store.ts';
import { CopyBox } from '../ui/copy-box.tsx';
import { shareSnippets } from './snippets.ts';

function ShareOptions(): ReactElement {
  const snippets = shareSnippets(useResult().text, useStore(viewStore), location.href);
  const isLocal = /^(localhost|127\.|\[::1\])/.test(location.hostname);
  return (
    <>
      <h2>Share this plan</h2>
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
    <DialogTrigger>
      <Button className="button primary">Share</Button>
      <Popover className="popover dialog" placement="bottom end" offset={6}>
        <ShareOptions />
      </Popover>
    </DialogTrigger>
  );
}
