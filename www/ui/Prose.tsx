import type { JSX } from "preact";

/** Text in which fractions such as "2 1/2" are set as fractions. */
export function Prose({ text }: { text: string }): JSX.Element {
  return (
    <span>
      {text.split(/(\u00a0?\d+\/\d+)/).map((part, index) =>
        index % 2 === 0 ? (
          part
        ) : (
          <span key={index} class="fraction">
            {part}
          </span>
        ),
      )}
    </span>
  );
}
