import type { JSX } from "preact";
import { EXCHANGE, EXPLORE } from "./features.tsx";
import { HelpButton } from "./Help.tsx";

export function Header(): JSX.Element {
  return (
    <header class="header">
      <h1 class="brand">
        <svg viewBox="0 0 24 24" aria-hidden="true">
          <path class="brand-chords" d="M6 21.5l6-19 6 19" />
          <path d="M12 2.5 22 10l-4 11.5H6L2 10z" />
        </svg>
        <span>MWT Lab</span>
      </h1>
      <nav class="header-group" aria-label="Explore">
        {EXPLORE.map((Feature) => (
          <Feature key={Feature} />
        ))}
      </nav>
      <p class="tagline">
        The shortest way to join points into triangles<span>, found by branch-and-cut</span>
      </p>
      <div class="header-group">
        {EXCHANGE.map((Feature) => (
          <Feature key={Feature} />
        ))}
        <HelpButton />
      </div>
    </header>
  );
}
