import type { ReactElement } from 'react';
import { FileCatcher } from '../dataset/file-catcher.tsx';
import { OpenFileButton } from '../dataset/open-file-button.tsx';
import { ExamplesMenu } from '../examples/examples-menu.tsx';
import { SaveButton, SavedPlansButton } from '../saved/saved-buttons.tsx';
import { ShareButton } from '../share/share-button.tsx';

export function TopBar(): ReactElement {
  return (
    <header className="top-bar">
      <a className="brand" href="./">
        <img src="./icon.svg" alt="" width="20" height="20" /> timegrain
      </a>
      <nav aria-label="Main">
        <ExamplesMenu />
        <SavedPlansButton />
        <a className="button quiet" href="docs/index.html">
          Docs
        </a>
      </nav>
      <div className="top-actions">
        <OpenFileButton />
        <SaveButton />
        <ShareButton />
      </div>
      <FileCatcher />
    </header>
  );
}
