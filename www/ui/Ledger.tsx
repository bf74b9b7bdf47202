import type { ComponentChildren, DOMAttributes, JSX } from "preact";
import { type Precision, roundedToAddUp } from "../base/precision.ts";
import { useNaming } from "../ui/naming.ts";
import "./ledger.css";

export type Entry = {
  label: ComponentChildren;
  /** How the amount comes about, such as "2 × 21.30". */
  working?: string;
  amount: number;
  /** The amount is on show elsewhere too, so it is not rounded the other way to make the sum. */
  isFirm?: boolean;
  /** A cut family, for its hue. */
  kind?: string;
  isLit?: boolean;
  /** Called when the pointer or the keyboard's focus comes to the entry, and when it leaves. */
  onPoint?: (isPointed: boolean) => void;
};

type Props = { name: string; entries: readonly Entry[]; total: string; precision: Precision };

/** Handlers that report both the pointer and the keyboard's focus. A finger keeps what it tapped. */
export function pointing(onPoint: (isPointed: boolean) => void): DOMAttributes<Element> {
  return {
    onPointerEnter: () => onPoint(true),
    onPointerLeave: ({ pointerType }) => pointerType !== "touch" && onPoint(false),
    onFocus: () => onPoint(true),
    onBlur: () => onPoint(false),
  };
}

/** A sum, written out line by line. Its total is that of the figures on show. */
export function Ledger({ name, entries, total, precision }: Props): JSX.Element {
  const named = useNaming();
  const exact = entries.map(({ amount }) => amount);
  const firm = entries.map(({ isFirm, working }) => isFirm || !!working);
  const amounts = roundedToAddUp(exact, precision, (index) => firm[index]);
  return (
    <table class="ledger" aria-label={name}>
      <tbody>
        {entries.map(({ label, working, kind, isLit, onPoint }, index) => (
          <tr
            key={index}
            data-kind={kind}
            data-lit={isLit}
            tabIndex={onPoint && 0}
            {...(onPoint && pointing(onPoint))}
          >
            <th scope="row" colSpan={working ? 1 : 2}>
              {label}
            </th>
            {working && <td class="ledger-working">{working}</td>}
            <td>{precision.write(amounts[index] ?? 0)}</td>
          </tr>
        ))}
      </tbody>
      <tfoot>
        <tr>
          <th scope="row" colSpan={2}>
            {named(total)}
          </th>
          <td>{precision.write(amounts.reduce((sum, amount) => sum + amount, 0))}</td>
        </tr>
      </tfoot>
    </table>
  );
}
