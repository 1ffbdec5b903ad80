// A button has a label, an icon or both, and never neither. That is a These.
import { type These, match, mergeWith } from "@scope/these";

export interface Icon {
  readonly glyph: string;
  /** What it means, for those who cannot see it. */
  readonly name: string;
}

export type ButtonFace = These<string, Icon>;

export interface Part {
  readonly kind: "label" | "icon";
  readonly text: string;
}

const viewLabel = (text: string): Part => ({ kind: "label", text });
const viewIcon = (icon: Icon): Part => ({ kind: "icon", text: icon.glyph });

/** What to draw, case by case. */
export function partsByMatch(face: ButtonFace): Part[] {
  return match(face, {
    This: (label) => [viewLabel(label)],
    That: (icon) => [viewIcon(icon)],
    Both: (label, icon) => [viewLabel(label), viewIcon(icon)],
  });
}

/** The same, with each side's view written once. */
export function parts(face: ButtonFace): Part[] {
  return mergeWith(
    face,
    (a, b) => [...a, ...b],
    (label) => [viewLabel(label)],
    (icon) => [viewIcon(icon)],
  );
}

/** What a screen reader should say. */
export function accessibleName(face: ButtonFace): string {
  return face.tag === "That" ? face.right.name : face.left;
}
