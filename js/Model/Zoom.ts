/** In percent. */
export const ZOOM_STEPS = [50, 67, 80, 90, 100, 110, 125, 150, 175, 200, 250, 300];

/** The step nearest to `zoom`, which may have been edited by hand, moved on by `by` steps. */
export function zoomStep(zoom: number, by = 0): number {
  const nearest = ZOOM_STEPS.reduce((best, step) => (Math.abs(step - zoom) < Math.abs(best - zoom) ? step : best));
  return ZOOM_STEPS[ZOOM_STEPS.indexOf(nearest) + by] ?? nearest;
}
