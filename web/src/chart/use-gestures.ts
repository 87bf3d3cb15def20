import { type Signal, useSignal } from '@preact/signals';
import type { RefObject } from 'preact';
import { useRef } from 'preact/hooks';
import type { Operation, Result } from 'schedlab';
import { type Axis, axisOf, type Hit, machineFinder, operationAt, timeAt } from './geometry.js';
import type { Pointed } from './tooltip.js';
import { magnified, panned, type Zoom } from './zoom.js';

const DRAG_PIXELS = 4;
export const ZOOM_STEP = 2;

/** A bar as it was when the drag began, so that the places to drop at hold still, and where the pointer is now. */
export interface Drag extends Hit {
  machine: number;
  time: number;
}

export interface ChartEvents {
  /** The pointer is over this job or batch, or has left it. */
  onPoint?(item: number | undefined): void;
  onPick?(operation: Operation | undefined): void;
  /** Without this, bars cannot be dragged. */
  onDrag?(drag: Drag): void;
  onDrop?(): void;
  /** Sees each key first, and tells whether it has used it. */
  onKey?(event: KeyboardEvent): boolean;
  /** A bar that is outlined, and can be dragged even by touch or while the chart is zoomed. */
  held?: Operation;
}

interface Press {
  x: number;
  y: number;
  axis: Axis;
  machineAt(clientY: number): number | undefined;
  hit: Hit | null;
  /** False if dragging pans the chart. */
  moves: boolean;
  dragging: boolean;
}

/** Pointing, dragging, the wheel and the keys. A drag pans a zoomed chart, and otherwise moves a job, unless it is a swipe. */
export function useGestures(
  canvas: RefObject<HTMLElement | null>,
  results: (Result | undefined)[],
  zoom: Signal<Zoom | null>,
  events: ChartEvents,
) {
  const pointed = useSignal<Pointed | null>(null);
  const press = useRef<Press | null>(null);
  const axis = () => axisOf(canvas.current, zoom.value);

  function point(event: PointerEvent | null) {
    const hit = event && operationAt(event, axis(), results);
    pointed.value = hit && { ...hit, x: event.clientX, y: event.clientY };
    events.onPoint?.(hit?.operation.item);
  }

  function magnify(factor: number, anchor?: number) {
    const { from, to, limit } = axis();
    zoom.value = magnified({ from, to, limit }, factor, anchor);
    pointed.value = null;
  }

  function panBy(share: number) {
    const now = zoom.value;
    if (now) zoom.value = panned(now, now.from + (now.to - now.from) * share);
  }

  function drag({ x, axis, machineAt, hit, moves }: Press, event: PointerEvent) {
    if (hit && moves) {
      const machine = machineAt(event.clientY) ?? hit.operation.machine;
      events.onDrag?.({ ...hit, machine, time: timeAt(axis, event.clientX) });
    } else if (zoom.value) {
      zoom.value = panned(axis, axis.from + timeAt(axis, x) - timeAt(axis, event.clientX));
    }
  }

  function release() {
    if (press.current?.dragging) events.onDrop?.();
    press.current = null;
  }

  const handlers = {
    onPointerDown(event: PointerEvent) {
      if (event.button !== 0) return;
      const hit = operationAt(event, axis(), results);
      const isFree = !zoom.value && event.pointerType !== 'touch';
      const moves = hit?.result === results[0] && (isFree || hit?.operation === events.held);
      press.current = {
        x: event.clientX,
        y: event.clientY,
        axis: axis(),
        machineAt: machineFinder(canvas.current),
        hit,
        moves,
        dragging: false,
      };
      canvas.current?.setPointerCapture(event.pointerId);
      point(event);
    },
    onPointerMove(event: PointerEvent) {
      if (!press.current) return point(event);
      const { x, y } = press.current;
      press.current.dragging ||= Math.hypot(event.clientX - x, event.clientY - y) > DRAG_PIXELS;
      if (!press.current.dragging) return;
      pointed.value = null;
      drag(press.current, event);
    },
    onPointerUp() {
      if (press.current && !press.current.dragging) events.onPick?.(press.current.hit?.operation);
      release();
    },
    onPointerCancel: release,
    onPointerLeave: () => point(null),
    onWheel(event: WheelEvent) {
      const { left, width } = axis();
      // A plain turn of the wheel is left to scroll the page. A pinch on a touchpad arrives with Ctrl.
      if (event.ctrlKey || event.metaKey)
        magnify(Math.exp(-Math.max(-60, Math.min(60, event.deltaY)) / 120), (event.clientX - left) / width);
      else if (zoom.value && Math.abs(event.deltaX) > Math.abs(event.deltaY)) panBy(event.deltaX / width);
      else return;
      event.preventDefault();
    },
    onKeyDown(event: KeyboardEvent) {
      if (events.onKey?.(event)) return;
      const actions: Record<string, () => void> = {
        '+': () => magnify(ZOOM_STEP),
        '=': () => magnify(ZOOM_STEP),
        '-': () => magnify(1 / ZOOM_STEP),
        '0': () => magnify(0),
        ArrowLeft: () => panBy(-0.2),
        ArrowRight: () => panBy(0.2),
        Escape: () => {
          point(null);
          events.onPick?.(undefined);
        },
      };
      const action = actions[event.key];
      if (!action || event.ctrlKey || event.metaKey || event.altKey) return;
      event.preventDefault();
      action();
    },
  };
  return { pointed, magnify, handlers };
}
