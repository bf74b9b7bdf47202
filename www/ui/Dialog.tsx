import { X } from "lucide-preact";
import type { ComponentChildren, ComponentType, JSX } from "preact";
import { useId, useLayoutEffect, useRef, useState } from "preact/hooks";
import { useLab } from "../lab/context.ts";
import { Button, type ButtonProps } from "./Button.tsx";

type Props = { title: string; onClose: () => void; wide?: boolean; children: ComponentChildren };

/** A modal dialog, open for as long as it is rendered. The browser's Back closes it. */
export function Dialog({ title, onClose, wide, children }: Props): JSX.Element {
  const element = useRef<HTMLDialogElement>(null);
  const titleId = useId();
  const close = useRef(onClose);
  close.current = onClose;
  const { address } = useLab().host;
  useLayoutEffect(() => address?.closeOnBack(() => close.current()), [address]);
  useLayoutEffect(() => {
    const [dialog, opener] = [element.current, document.activeElement];
    dialog?.showModal();
    return (): void => {
      dialog?.close();
      if (opener instanceof HTMLElement) opener.focus();
    };
  }, []);
  return (
    <dialog
      ref={element}
      class={wide ? "dialog wide" : "dialog"}
      aria-labelledby={titleId}
      onCancel={(event) => event.target === element.current && onClose()}
      onPointerDown={(event) => event.target === element.current && onClose()}
    >
      <div class="dialog-head actions spread">
        <h2 id={titleId}>{title}</h2>
        <Button label="Close" icon={X} compact="always" onClick={onClose} />
      </div>
      {/* biome-ignore lint/a11y/noNoninteractiveTabindex: the keyboard must be able to scroll it */}
      <div class="dialog-body stack loose" tabIndex={0}>
        {children}
      </div>
    </dialog>
  );
}

type OpenerProps = ButtonProps & { opens: ComponentType<{ onClose: () => void }> };

export function DialogButton({ opens: Opened, ...button }: OpenerProps): JSX.Element {
  const [isOpen, setOpen] = useState(false);
  return (
    <>
      <Button {...button} onClick={() => setOpen(true)} />
      {isOpen && <Opened onClose={() => setOpen(false)} />}
    </>
  );
}
