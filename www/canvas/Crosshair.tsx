import type { JSX } from "preact";
import { toScreen } from "../base/view.ts";
import { useLab } from "../lab/context.ts";

export function Crosshair(): JSX.Element | null {
  const lab = useLab();
  if (!lab.focus.crosshair.value) return null;
  const [x, y] = toScreen(lab.camera.view.value, lab.focus.crosshair.value);
  return <div class="crosshair" style={{ translate: `${x}px ${y}px` }} />;
}
