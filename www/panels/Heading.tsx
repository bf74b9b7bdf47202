import type { JSX } from "preact";
import type { Story } from "../base/story.ts";
import { Prose } from "../ui/Prose.tsx";

/** How every side panel begins. `quiet` keeps a screen reader from reading each change. */
export function Heading({ phase, title, text, quiet }: Story & { quiet?: boolean }): JSX.Element {
  return (
    <div class="story" aria-live={quiet ? "off" : "polite"} aria-atomic="true">
      <p class="eyebrow">{phase}</p>
      <h2>
        <Prose text={title} />
      </h2>
      <p class="story-text">
        <Prose text={text} />
      </p>
    </div>
  );
}
