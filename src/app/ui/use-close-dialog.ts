import { use } from 'react';
import { OverlayTriggerStateContext } from 'react-aria-components';

/** Closes the dialog that the caller is in. */
export function useCloseDialog(): () => void {
  const state = use(OverlayTriggerStateContext);
  return () => state?.close();
}
