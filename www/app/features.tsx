import type { ComponentType } from "preact";
import { ExperimentsButton } from "../experiments/Experiments.tsx";
import { listenForFiles } from "../files/drop-and-paste.ts";
import { ExportMenu } from "../files/ExportMenu.tsx";
import { FileMenu } from "../files/FileMenu.tsx";
import { GalleryButton } from "../gallery/Gallery.tsx";
import { LessonsButton } from "../lessons/Lessons.tsx";
import { startLessons } from "../lessons/start.ts";
import { ShareButton } from "../share/Share.tsx";
import { startSharing } from "../share/start.ts";

/** The header's left side: places to go. */
export const EXPLORE: readonly ComponentType[] = [LessonsButton, GalleryButton, ExperimentsButton];

/** The header's right side: ways in and out. */
export const EXCHANGE: readonly ComponentType[] = [FileMenu, ExportMenu, ShareButton];

/** Runs once, with the opening example in place and before anything is solved or drawn. */
export function startFeatures(): void {
  void startSharing().then(startLessons);
  listenForFiles();
}
