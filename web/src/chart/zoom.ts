/** The stretch of time in view, out of 0 to `limit`. */
export interface Zoom {
  from: number;
  to: number;
  limit: number;
}

const DEEPEST = 1e-6;

export function panned(zoom: Zoom, from: number): Zoom {
  const span = zoom.to - zoom.from;
  const start = Math.max(0, Math.min(from, zoom.limit - span));
  return { from: start, to: start + span, limit: zoom.limit };
}

/** Magnifies around the time at `anchor`, a share of the width. Null is the whole schedule. */
export function magnified(zoom: Zoom, factor: number, anchor = 0.5): Zoom | null {
  const before = zoom.to - zoom.from;
  const span = Math.max(before / factor, zoom.limit * DEEPEST);
  if (span >= zoom.limit * (1 - DEEPEST)) return null;
  return panned({ from: 0, to: span, limit: zoom.limit }, zoom.from + (before - span) * anchor);
}
