import type { ReactElement } from 'react';
import { Header, MenuSection } from 'react-aria-components';
import { closeSample, flightsSample, openSample } from '../dataset/open-file.ts';
import { openPlan } from '../plan/plan-store.ts';
import { MenuButton, MenuChoice } from '../ui/menu-button.tsx';
import { exampleGroups } from './catalogue.ts';

export function ExamplesMenu(): ReactElement {
  return (
    <MenuButton label="Examples">
      <MenuSection>
        <Header>With data</Header>
        <MenuChoice title={flightsSample.title} detail={flightsSample.point} onAction={() => void openSample()} />
      </MenuSection>
      {exampleGroups.map(({ name, examples }) => (
        <MenuSection key={name}>
          <Header>{name}</Header>
          {examples.map(({ title, point, plan }) => (
            <MenuChoice
              key={title}
              title={title}
              detail={point}
              onAction={() => {
                closeSample();
                openPlan(plan);
              }}
            />
          ))}
        </MenuSection>
      ))}
    </MenuButton>
  );
}
