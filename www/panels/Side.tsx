import { computed, signal } from "@preact/signals";
import type { ComponentType, JSX } from "preact";
import { frame, isStale, timeline } from "../run/run.ts";
import { focusedCut } from "../state/focus.ts";
import { guide, mode } from "../state/mode.ts";
import { Switcher } from "../ui/fields.tsx";
import { Crossings } from "./Crossings.tsx";
import { Settings } from "./Settings.tsx";
import { StepPanel } from "./StepPanel.tsx";
import { TreeTab } from "./whole-tree/tool.tsx";

type Tab = "crossings" | "tree" | "settings";

const TABS: readonly [Tab, string][] = [
  ["crossings", "Crossing graph"],
  ["tree", "Search tree"],
  ["settings", "Settings"],
];
const VIEWS: Record<Tab, ComponentType> = {
  crossings: Crossings,
  tree: TreeTab,
  settings: Settings,
};

/** Until the learner picks a tab, the tree comes forward once the search has branched. */
const chosenTab = signal<Tab | undefined>(undefined);

const tab = computed((): Tab => {
  const index = frame.value?.index ?? 0;
  const branched = (timeline.value.forest.firstBranch ?? Infinity) <= index;
  return chosenTab.value ?? (branched && !focusedCut.value ? "tree" : "crossings");
});

function Views(): JSX.Element {
  const View = VIEWS[tab.value];
  return (
    <div class="views" data-picked={!!chosenTab.value}>
      <Switcher
        label="Side view"
        look="tabs"
        value={tab.value}
        options={TABS}
        onChange={(next) => (chosenTab.value = next)}
      />
      <View />
    </div>
  );
}

export function Side({ offers }: { offers: readonly ComponentType[] }): JSX.Element {
  const { Panel, ownPicture, hidesViews } = mode.value;
  const Guide = guide.value;
  return (
    <section class="side" aria-label="Explanation" aria-busy={isStale} data-stale={isStale}>
      {/* biome-ignore lint/a11y/noNoninteractiveTabindex: the keyboard must be able to scroll it */}
      <div class="side-main" tabIndex={0}>
        {Guide && <Guide />}
        {Panel ? (
          <Panel />
        ) : (
          <StepPanel>
            {offers.map((Offer) => (
              <Offer key={Offer} />
            ))}
          </StepPanel>
        )}
      </div>
      {!ownPicture && !hidesViews && <Views />}
    </section>
  );
}
