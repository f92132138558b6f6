// The script behind `<timegrain-timeline>`. It does nothing where there is no DOM, so a server may import it.
import timelineCss from '../timeline/timeline.css?inline';
import { elementAttributes } from './attributes.ts';
import elementCss from './element.css?inline';
import { createFigure, type Figure } from './figure.ts';

const TAG = 'timegrain-timeline';

function define(): void {
  // A constructed sheet is parsed once for all the figures, and a page's content security policy lets it be.
  const sheet = new CSSStyleSheet();
  sheet.replaceSync(timelineCss + elementCss);

  class TimegrainTimeline extends HTMLElement {
    static observedAttributes = elementAttributes;

    readonly #shadow = this.attachShadow({ mode: 'open' });
    #figure: Figure | undefined;
    #isUpdateDue = false;

    connectedCallback(): void {
      this.#shadow.adoptedStyleSheets = [sheet];
      this.#requestUpdate();
    }

    disconnectedCallback(): void {
      this.#figure?.destroy();
      this.#figure = undefined;
    }

    attributeChangedCallback(name: string): void {
      if (name === 'controls') this.disconnectedCallback();
      this.#requestUpdate();
    }

    /** Attributes that are set one after another are shown together. */
    #requestUpdate(): void {
      if (this.#isUpdateDue) return;
      this.#isUpdateDue = true;
      queueMicrotask(() => {
        this.#isUpdateDue = false;
        if (this.isConnected)
          (this.#figure ??= createFigure(this, this.#shadow, this.hasAttribute('controls'))).update();
      });
    }
  }
  customElements.define(TAG, TimegrainTimeline);
}

if (typeof customElements !== 'undefined' && !customElements.get(TAG)) define();
