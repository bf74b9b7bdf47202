import type { JSX } from "preact";
import { KEYS, type Key, swatch } from "../picture/keys.ts";
import { Shapes } from "./Shapes.tsx";

export function Swatch({ of }: { of: Key }): JSX.Element {
  return (
    <svg class="swatch" viewBox="-4 -5 28 10" aria-hidden="true">
      <Shapes shapes={swatch(KEYS[of], [0, 0])} />
    </svg>
  );
}
