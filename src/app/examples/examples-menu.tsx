import type { ReactElement } from 'react';
import { Header, MenuSection } from 'react-aria-components';
import { openPlan } from '../plan/plan-store.ts';
import { MenuButton, MenuChoice } from '../ui/menu-button.tsx';
import { exampleGroups } from './catalogue.ts';

export function ExamplesMenu(): ReactElement {
  return (
    <MenuButton label="Examples">
      {exampleGroups.map(({ name, examples }) => (
        <MenuSection key={name}>
          <Header>{name}</Header>
          {examples.map(({ title, point, plan }) => (
            <MenuChoice key={title} title={title} detail={point} onAction={() => openPlan(plan)} />
          ))}
        </MenuSection>
      ))}
    </MenuButton>
  );
}
