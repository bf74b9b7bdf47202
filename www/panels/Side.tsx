import { computed, signal } from "@preact/signals";
import type { ComponentType, JSX } from "preact";
import { useLab } from "../lab/context.ts";
import type { Lab } from "../lab/lab.ts";
import { Switcher } from "../ui/fields.tsx";
import { Settings } from "./Settings.tsx";
import { StepPanel } from "./StepPanel.tsx";
import { branchingTrees } from "./tree-facts.ts";
import { TreeTab } from "./whole-tree/tool.tsx";

type SideTab = "tree" | "settings";

const TABS: readonly [SideTab, string][] = [
  ["settings", "Settings"],
  ["tree", "Search tree"],
];
const VIEWS: Record<SideTab, ComponentType> = {
  tree: TreeTab,
  settings: Settings,
};

/** The views under the explanation. */
export class SideTabs {
  readonly #lab: Lab;
  readonly chosen = signal<SideTab | undefined>(undefined);

  /** The tree has a tab only in a run that branches. */
  readonly offered = computed((): typeof TABS => {
    const hasTree = branchingTrees(this.#lab.run.timeline.value.forest).length > 0;
    return TABS.filter(([name]) => hasTree || name !== "tree");
  });

  /** Until the learner picks a tab, the tree comes forward once the search has branched. */
  readonly shown = computed((): SideTab | undefined => {
    if (this.offered.value.some(([name]) => name === this.chosen.value)) return this.chosen.value;
    const { run } = this.#lab;
    const index = run.frame.value?.index ?? 0;
    const branched = (run.timeline.value.forest.firstBranch ?? Infinity) <= index;
    return branched ? "tree" : undefined;
  });

  constructor(lab: Lab) {
    this.#lab = lab;
  }
}

function Views(): JSX.Element {
  const { chosen, offered, shown } = useLab().part(SideTabs);
  const View = shown.value && VIEWS[shown.value];
  // A second press folds Settings away.
  const pick = (next: SideTab | undefined): void => {
    chosen.value = next === "settings" && shown.value === next ? undefined : next;
  };
  return (
    <div class="views" data-picked={chosen.value === shown.value} data-folded={!View}>
      <Switcher
        label="Side view"
        look="tabs"
        value={shown.value}
        options={offered.value}
        onChange={pick}
      />
      {View && <View />}
    </div>
  );
}

export function Side({ offers }: { offers: readonly ComponentType[] }): JSX.Element {
  const lab = useLab();
  const { Panel, ownPicture, hidesViews } = lab.tools.mode.value;
  const Guide = lab.tools.guide.value;
  return (
    <section
      class="side"
      aria-label="Explanation"
      aria-busy={lab.run.isStale}
      data-stale={lab.run.isStale}
    >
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
