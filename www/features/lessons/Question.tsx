import { Check, X } from "lucide-preact";
import type { JSX } from "preact";
import { useLayoutEffect, useRef } from "preact/hooks";
import { useLab } from "../../lab/context.ts";
import { pointsAt } from "../../panels/points-at.ts";
import { LessonPlayer } from "./player.tsx";
import type { StagedPage } from "./stage.ts";
import { Text } from "./Text.tsx";

/** Options up to this many characters stand side by side. */
const LONGEST_IN_A_ROW = 12;

type Props = NonNullable<StagedPage["question"]>;

export function Question({ ask, options }: Props): JSX.Element {
  const lab = useLab();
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
          {...pointsAt(lab, edge)}
          onClick={() => lab.part(LessonPlayer).answer(index)}
        >
          <Text text={text} />
        </button>
      ))}
    </fieldset>
  );
}

/**
 * Whether the chosen option was right; if not, why, and which one is. Under another picture than
 * the question's, nothing is `chosen`, and it only recalls the answer.
 */
export function Verdict({
  ask,
  options,
  chosen,
}: Props & { chosen: number | undefined }): JSX.Element {
  const wrong = chosen === undefined ? undefined : options[chosen]?.wrong;
  const isRight = chosen !== undefined && wrong === undefined;
  const right = options.find((option) => option.wrong === undefined)?.text ?? "";
  const box = useRef<HTMLDivElement>(null);
  useLayoutEffect(() => {
    if (chosen === undefined) return;
    // It takes the place of the button that had the focus.
    box.current?.focus({ preventScroll: true });
    box.current?.scrollIntoView({ block: "nearest" });
  }, [chosen]);
  return (
    <div class="lesson-verdict stack" ref={box} tabIndex={-1}>
      <p class="note">
        <Text text={ask} />
      </p>
      {wrong !== undefined && (
        <p class="callout" data-right="false">
          <X aria-hidden="true" />
          <span>
            <strong>Not quite.</strong> <Text text={wrong} />
          </span>
        </p>
      )}
      <p class="callout" data-right="true">
        <Check aria-hidden="true" />
        <span>
          <strong>{isRight ? "Right:" : "The answer:"}</strong> <Text text={right} />
        </span>
      </p>
    </div>
  );
}
