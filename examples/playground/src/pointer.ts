// The mouse, a pen and fingers on the board: strokes, taps, pans and zooms.
import type { Point } from "@scope/matrix";
import type { Camera, Grip } from "./camera.js";
import type { Mode, Stroke } from "./mode.js";
import { board, viewport } from "./page.js";
import type { Marker } from "./scene.js";

/** How far a pointer may slip, in pixels, and still be a tap. */
const SLIP = 8;
/** How far the wheel turns to double the zoom: in pixels, lines and pages, the units of `deltaMode`. */
const DOUBLING = [300, 9, 1];

/** What the pointers that are down are doing. */
type Gesture =
  | { readonly kind: "undecided"; readonly from: Point; readonly marker: Marker | undefined }
  | { readonly kind: "stroke"; readonly stroke: Stroke }
  | { readonly kind: "pan"; readonly grip: Grip; readonly spread: number };

const placeOf = (event: MouseEvent): Point => [event.clientX, event.clientY];
const distance = (a: Point, b: Point): number => Math.hypot(a[0] - b[0], a[1] - b[1]);

const markerUnder = ({ target }: Event): Marker | undefined =>
  (["player", "goal"] as const).find((marker) => (target as Element).closest(`#${marker}`));

export function listenToPointers(camera: Camera, mode: () => Mode): void {
  const down = new Map<number, Point>();
  let gesture: Gesture | undefined;

  const cellAt = (place: Point): Point => camera.layout.cellAt(camera.spotAt(place));

  /** The middle of the first two pointers, and how far apart they are. One pointer alone never zooms. */
  function pinch(): [middle: Point, spread: number] {
    const [a, b = a] = [...down.values()];
    return [[(a[0] + b[0]) / 2, (a[1] + b[1]) / 2], Math.max(distance(a, b), 1)];
  }

  function pan(middle: Point, spread: number): Gesture {
    return { kind: "pan", grip: camera.grab(middle), spread };
  }

  function drag(from: Point, marker: Marker | undefined): Gesture {
    const stroke = mode().startStroke(cellAt(from), marker);
    return stroke ? { kind: "stroke", stroke } : pan(from, 1);
  }

  viewport.addEventListener("pointerdown", (event) => {
    const from = placeOf(event);
    const onBoard = board.contains(event.target as Node);
    viewport.setPointerCapture(event.pointerId);
    down.set(event.pointerId, from);
    // The first finger of a pinch may have begun to draw.
    if (gesture?.kind === "stroke") gesture.stroke.takeBack();
    if (down.size > 1 || event.button !== 0 || !onBoard) gesture = pan(...pinch());
    else {
      // A finger waits to see whether another follows. On a marker, only a drag moves it.
      const marker = markerUnder(event);
      const stroke = marker || event.pointerType === "touch" ? undefined : mode().startStroke(cellAt(from));
      gesture = stroke ? { kind: "stroke", stroke } : { kind: "undecided", from, marker };
    }
  });

  // A double click on a dialog's button ends on the board. toolbar.ts cancels it, but only after its stroke has begun.
  viewport.addEventListener("mousedown", (event) => {
    if (!event.defaultPrevented) return;
    if (gesture?.kind === "stroke") gesture.stroke.takeBack();
    gesture = undefined;
  });

  viewport.addEventListener("pointermove", (event) => {
    const place = placeOf(event);
    if (!down.has(event.pointerId)) {
      if (!gesture) mode().aim(board.contains(event.target as Node) ? cellAt(place) : undefined);
      return;
    }
    down.set(event.pointerId, place);
    if (gesture?.kind === "undecided" && distance(gesture.from, place) > SLIP)
      gesture = drag(gesture.from, gesture.marker);
    if (gesture?.kind === "stroke") gesture.stroke.extend(cellAt(place));
    if (gesture?.kind === "pan") {
      const [middle, spread] = pinch();
      gesture.grip(middle, spread / gesture.spread);
    }
  });

  for (const type of ["pointerup", "pointercancel"] as const) {
    viewport.addEventListener(type, (event) => {
      if (!down.delete(event.pointerId)) return;
      if (type === "pointerup" && gesture?.kind === "undecided")
        mode().tap(cellAt(gesture.from), gesture.marker);
      // The finger that is left of a pinch goes on panning.
      gesture = down.size > 0 ? pan(...pinch()) : undefined;
    });
  }

  viewport.addEventListener("pointerleave", () => mode().aim(undefined));
  // Chromium takes a quick drag for a fling, despite `touch-action`, and spends the next tap on stopping it.
  viewport.addEventListener("touchmove", (event) => event.preventDefault(), { passive: false });
  viewport.addEventListener("contextmenu", (event) => event.preventDefault());
  viewport.addEventListener(
    "wheel",
    (event) => {
      event.preventDefault();
      // A pinch on a touchpad comes as small turns of the wheel, with Ctrl.
      const doublings = (-event.deltaY * (event.ctrlKey ? 3 : 1)) / DOUBLING[event.deltaMode];
      camera.zoomBy(2 ** doublings, camera.spotAt(placeOf(event)));
    },
    { passive: false },
  );
}
