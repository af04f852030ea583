export interface Bounds {
  x: number;
  y: number;
  width: number;
  height: number;
}

function overlap(a: Bounds, b: Bounds): number {
  const width = Math.min(a.x + a.width, b.x + b.width) - Math.max(a.x, b.x);
  const height = Math.min(a.y + a.height, b.y + b.height) - Math.max(a.y, b.y);
  return Math.max(0, width) * Math.max(0, height);
}

/** Moves and shrinks a window until it lies wholly on the screen that holds most of it, or else on the first. */
export function fitOnScreen(window: Bounds, screens: readonly Bounds[]): Bounds {
  const screen = screens.toSorted((a, b) => overlap(window, b) - overlap(window, a))[0];
  if (!screen) return window;
  const width = Math.min(window.width, screen.width);
  const height = Math.min(window.height, screen.height);
  return {
    x: Math.max(screen.x, Math.min(window.x, screen.x + screen.width - width)),
    y: Math.max(screen.y, Math.min(window.y, screen.y + screen.height - height)),
    width,
    height,
  };
}

/** Whether a window has the size of a maximised one. The runtime makes one that is not maximised a pixel smaller. */
export function fillsScreen({ width, height }: Bounds, screens: readonly Bounds[]): boolean {
  return screens.some((screen) => Math.abs(screen.width - width) <= 1 && Math.abs(screen.height - height) <= 1);
}
