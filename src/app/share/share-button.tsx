import type { ReactElement } from 'react';
import { Button, Dialog, DialogTrigger, Heading, Popover } from 'react-aria-components';
import { writeAddress } from '../plan/address.ts';
import { useResult, viewStore } from '../plan/plan-store.ts';
import { useStore } from '../state/store.ts';
import { CopyBox } from '../ui/copy-box.tsx';

function ShareOptions(): ReactElement {
  const { text } = useResult();
  const view = useStore(viewStore);
  return <CopyBox label="Link" text={new URL(`?${writeAddress(text, view)}`, location.href).href} />;
}

export function ShareButton(): ReactElement {
  return (
    <DialogTrigger>
      <Button className="button primary">Share</Button>
      <Popover className="popover" placement="bottom end" offset={6}>
        <Dialog className="dialog">
          <Heading slot="title" level={2}>
            Share this plan
          </Heading>
          <ShareOptions />
        </Dialog>
      </Popover>
    </DialogTrigger>
  );
}
