import { useSignal } from "@preact/signals";
import type { ComponentChildren, JSX } from "preact";
import { useEffect, useRef } from "preact/hooks";
import { Button, type ButtonProps } from "./Button.tsx";

type Props = Pick<ButtonProps, "label" | "icon" | "compact" | "aria-label"> & {
  children: ComponentChildren;
};

/** A button that drops a panel. A click on a button in the panel, or outside it, closes it. */
export function Menu({ children, ...button }: Props): JSX.Element {
  const shown = useSignal(false);
  const root = useRef<HTMLDivElement>(null);
  useEffect(() => {
    const life = new AbortController();
    const { signal } = life;
    const inside = ({ target }: Event): boolean => !!root.current?.contains(target as Node);
    const close = (): void => {
      shown.value = false;
    };
    const closeIfOutside = (event: Event): void => {
      if (!shown.value || inside(event)) return;
      close();
      // The press that dismisses a menu should not also place a point.
      if (event.target instanceof HTMLCanvasElement) event.stopPropagation();
    };
    const onClick = (event: Event): void => {
      if (inside(event) && (event.target as Element).closest(".menu-panel button")) close();
    };
    const onKey = ({ key }: KeyboardEvent): void => {
      if (key !== "Escape" || !shown.value) return;
      close();
      root.current?.querySelector("button")?.focus();
    };
    addEventListener("pointerdown", closeIfOutside, { signal, capture: true });
    addEventListener("focusin", closeIfOutside, { signal });
    addEventListener("click", onClick, { signal });
    addEventListener("keydown", onKey, { signal });
    return (): void => life.abort();
  }, [shown]);
  return (
    <div class="menu" ref={root}>
      <Button
        {...button}
        aria-expanded={shown.value}
        onClick={() => (shown.value = !shown.value)}
      />
      {shown.value && <div class="menu-panel">{children}</div>}
    </div>
  );
}
