import type { Grouping } from '../core/grouping.ts';
import type { Layout } from './layout.ts';
import type { Extents, Scene } from './scene.ts';
import type { Viewport } from './viewport.ts';

/** A scene as it is shown at one moment: all that the painters and the overlays need. */
export interface Frame extends Scene, Extents {
  view: Viewport;
  layout: Layout;
  /** The plan's own grouping, or the coarser one drawn in its place. */
  drawn: Grouping;
}
