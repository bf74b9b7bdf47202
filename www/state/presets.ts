import { choose, type Settings } from "./settings.ts";

type Preset = { name: string; blurb: string; settings: Settings };

export const PRESETS: readonly Preset[] = [
  {
    name: "Small steps",
    blurb: "One small cut at a time, each on edges that you can see.",
    settings: { method: "guided", cut_choice: "clearest" },
  },
  {
    name: "The 1997 paper",
    blurb: "The method of Kyoda, Imai, Takeuchi and Tajima, with their four kinds of cut.",
    settings: { method: "paper" },
  },
  {
    name: "Branching alone",
    blurb: "No cuts: an edge that crosses another, or is half used, is tried both in and out.",
    settings: { method: "paper", cuts: [], cut_choice: "clearest" },
  },
  {
    name: "Fastest",
    blurb: "Strong tests settle nearly every edge before any LP. For large sets.",
    settings: { method: "fast" },
  },
];

/** The preset that makes the same run as these settings, if one does. */
export function presetOf(settings: Settings, pointCount: number): Preset | undefined {
  const spell = (own: Settings): string => String(Object.entries(choose(own, pointCount)).sort());
  return PRESETS.find((preset) => spell(preset.settings) === spell(settings));
}
