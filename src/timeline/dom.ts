/** Makes an element inside another. Text is set as text, never as markup. */
export function append<Tag extends keyof HTMLElementTagNameMap>(
  parent: Node,
  tag: Tag,
  attributes: Record<string, string> = {},
  text = '',
): HTMLElementTagNameMap[Tag] {
  const element = document.createElement(tag);
  for (const [name, value] of Object.entries(attributes)) element.setAttribute(name, value);
  element.textContent = text;
  return parent.appendChild(element);
}

/** Follows one pointer from its press on an element until it lifts. `begin` gives what to do at each move. */
export function onDrag(
  element: HTMLElement,
  begin: (press: PointerEvent) => (clientX: number) => void,
  end?: () => void,
): void {
  let move: ((clientX: number) => void) | undefined;
  element.addEventListener('pointerdown', (event) => {
    if (event.button !== 0) return;
    event.stopPropagation();
    element.setPointerCapture(event.pointerId);
    move = begin(event);
  });
  element.addEventListener('pointermove', (event) => move?.(event.clientX));
  element.addEventListener('lostpointercapture', () => {
    move = undefined;
    end?.();
  });
}
