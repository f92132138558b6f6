export interface Surface {
  /** In CSS pixels; 0 until it has been laid out. */
  width(): number;
  /** Draws at the screen's next frame, once however often it is asked. */
  requestDraw(): void;
  stop(): void;
}

/** Calls `draw` whenever what was painted has gone stale: a new width, another pixel ratio, a font that has loaded. */
export function watchSurface(stage: HTMLElement, draw: () => void): Surface {
  const watching = new AbortController();
  const { signal } = watching;
  let width = stage.clientWidth;
  let request = 0;
  const requestDraw = (): void => {
    request ||= requestAnimationFrame(() => {
      request = 0;
      draw();
    });
  };

  // Drawing sets the stage's height, which an observer's own callback may not do without raising an error.
  const observer = new ResizeObserver(() => {
    if (stage.clientWidth === width) return;
    width = stage.clientWidth;
    requestDraw();
  });
  observer.observe(stage);

  const watchPixelRatio = (): void => {
    const onChange = (): void => {
      requestDraw();
      watchPixelRatio();
    };
    matchMedia(`(resolution: ${devicePixelRatio}dppx)`).addEventListener('change', onChange, { once: true, signal });
  };
  watchPixelRatio();
  document.fonts.addEventListener('loadingdone', requestDraw, { signal });

  return {
    width: () => width,
    requestDraw,
    stop() {
      watching.abort();
      observer.disconnect();
      cancelAnimationFrame(request);
    },
  };
}
