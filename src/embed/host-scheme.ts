import { append } from '../timeline/dom.ts';

/**
 * Makes `figure` light or dark with the page around it. A page that declares `color-scheme` is taken at its word. Many
 * go dark without one, so there light text is the sign; a transition on an element that inherits it tells of a change.
 */
export function followHostScheme(shadow: ShadowRoot, figure: HTMLElement): void {
  const sensor = append(shadow, 'i', { class: 'sensor' });
  const follow = (): void => {
    const { color, colorScheme } = getComputedStyle(sensor);
    const [red = 0, green = 0, blue = 0] = color.match(/[\d.]+/g)?.map(Number) ?? [];
    figure.style.colorScheme = colorScheme === 'normal' && 0.3 * red + 0.6 * green + 0.1 * blue > 0.55 ? 'dark' : '';
  };
  sensor.addEventListener('transitionend', follow);
  follow();
}
