import { lazy, type ReactElement } from 'react';
import { DialogButton } from '../ui/dialog-button.tsx';
import { Icon } from '../ui/icon.tsx';

const SaveForm = lazy(async () => ({ default: (await import('./save-form.tsx')).SaveForm }));
const SavedList = lazy(async () => ({ default: (await import('./saved-list.tsx')).SavedList }));

export function SaveButton(): ReactElement {
  return (
    <DialogButton label="Save" title="Save this plan">
      <SaveForm />
    </DialogButton>
  );
}

export function SavedPlansButton(): ReactElement {
  return (
    <DialogButton
      label={
        <>
          Saved plans <Icon name="down" />
        </>
      }
      title="Saved plans"
      look="quiet"
      placement="bottom start"
      isWide
    >
      <SavedList />
    </DialogButton>
  );
}
