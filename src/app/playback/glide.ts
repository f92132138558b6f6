/**
 * Moves a value toward each new target at an even pace, a step each frame. It trails the last that the server said and
 * never guesses ahead, so it cannot overshoot a pause or run on through an outage.
 */
export function createGlide(place: (value: number) => void): {
  to(target: number, overMs: number): void;
  stop(): void;
} {
  let [value, frame]: [number | undefined, number] = [undefined, 0];
  const stop = (): void => cancelAnimationFrame(frame);
  return {
    to(target, overMs) {
      stop();
      const [from, sinceMs] = [value ?? target, performance.now()];
      const jumps = !overMs || target <= from || matchMedia('(prefers-reduced-motion: reduce)').matches;
      const advance = (): void => {
        const share = jumps ? 1 : (performance.now() - sinceMs) / overMs;
        place((value = share < 1 ? from + (target - from) * share : target));
        if (share < 1) frame = requestAnimationFrame(advance);
      };
      advance();
    },
    stop,
  };
}
