import { StrictMode } from 'react';
import { I18nProvider } from 'react-aria-components';
import { createRoot } from 'react-dom/client';
import './styles/base.css';
import './styles/controls.css';
import './styles/fields.css';
import './styles/panels.css';
import { followPlan } from './dataset/follow-plan.ts';
import { followAddressBar, isEmbedded } from './plan/plan-store.ts';
import { App } from './shell/app.tsx';
import { Embedded } from './shell/embedded.tsx';
import { Contained } from './ui/panel-message.tsx';

followAddressBar();
followPlan();

createRoot(document.getElementById('root')!).render(
  <StrictMode>
    <I18nProvider locale="en-US">
      <Contained>{isEmbedded ? <Embedded /> : <App />}</Contained>
    </I18nProvider>
  </StrictMode>,
);
