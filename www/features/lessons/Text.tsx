import type { JSX } from "preact";
import { Prose } from "../../ui/Prose.tsx";

/** A line of a lesson, with its **terms** and *variables* set apart. */
export function Text({ text }: { text: string }): JSX.Element {
  return (
    <>
      {text.split(/(\*\*[^*]+\*\*|\*[^*]+\*)/).map((part, index) => {
        if (index % 2 === 0) return <Prose key={index} text={part} />;
        const Tag = part.startsWith("**") ? "strong" : "var";
        return (
          <Tag key={index}>
            <Prose text={part.replaceAll("*", "")} />
          </Tag>
        );
      })}
    </>
  );
}

export function Paragraphs({ text }: { text: string }): JSX.Element {
  return (
    <>
      {text.split(/\n\s*\n/).map((paragraph) => (
        <p key={paragraph} class="story-text">
          <Text text={paragraph} />
        </p>
      ))}
    </>
  );
}
