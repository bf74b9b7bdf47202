import { Check, X } from "lucide-preact";
import type { JSX } from "preact";
import { pointAtEdge } from "../../state/focus.ts";
import { answer } from "./player.tsx";
import type { StagedPage } from "./stage.ts";
import { Text } from "./Text.tsx";

/** Options up to this many characters stand side by side. */
const LONGEST_IN_A_ROW = 12;

type Props = NonNullable<StagedPage["question"]>;

export function Question({ ask, options }: Props): JSX.Element {
  return (
    <fieldset
      class="question"
      data-long={options.some(({ text }) => text.length > LONGEST_IN_A_ROW)}
    >
      <legend>
        <Text text={ask} />
      </legend>
      {options.map(({ text, edge }, index) => (
        <button
          key={text}
          type="button"
          class="option"
          onPointerEnter={() => pointAtEdge(edge)}
          onPointerLeave={() => pointAtEdge(undefined)}
          onFocus={() => pointAtEdge(edge)}
          onBlur={() => pointAtEdge(undefined)}
          onClick={() => answer(index)}
        >
          <Text text={text} />
        </button>
      ))}
    </fieldset>
  );
}

/** Whether the chosen option was right; if not, why, and which one is. */
export function Verdict({ ask, options, chosen }: Props & { chosen: number }): JSX.Element {
  const wrong = options[chosen]?.wrong;
  const right = options.find((option) => option.wrong === undefined)?.text ?? "";
  return (
    <div class="lesson-verdict">
      <p class="note">
        <Text text={ask} />
      </p>
      {wrong !== undefined && (
        <p data-right="false">
          <X aria-hidden="true" />
          <span>
            <strong>Not quite.</strong> <Text text={wrong} />
          </span>
        </p>
      )}
      <p data-right="true">
        <Check aria-hidden="true" />
        <span>
          <strong>{wrong === undefined ? "Right:" : "The answer:"}</strong> <Text text={right} />
        </span>
      </p>
    </div>
  );
}
