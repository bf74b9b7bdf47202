import type { ComponentType } from "preact";
import { FacesOffer } from "../features/faces/faces.tsx";
import { listenForFiles } from "../features/files/drop-and-paste.ts";
import { ExportMenu } from "../features/files/ExportMenu.tsx";
import { FileMenu } from "../features/files/FileMenu.tsx";
import { OPENING } from "../features/gallery/examples.ts";
import { GalleryButton } from "../features/gallery/Gallery.tsx";
import { HarderOffer } from "../features/harder/Offer.tsx";
import { LessonsButton } from "../features/lessons/Lessons.tsx";
import { startLessons } from "../features/lessons/start.ts";
import { Welcome } from "../features/lessons/Welcome.tsx";
import { ProgramOffer } from "../features/lp/lp.tsx";
import { ProofOffer } from "../features/proof/Offer.tsx";
import { RaceOffer } from "../features/race/race.tsx";
import { ShareButton } from "../features/share/Share.tsx";
import { startSharing } from "../features/share/start.ts";
import { listenForTalks } from "../features/talk/entry.tsx";
import type { Lab } from "../lab/lab.ts";
import type { Address } from "../state/host.ts";

/** The header's left side: places to go. */
export const EXPLORE: readonly ComponentType[] = [LessonsButton, GalleryButton];

/** The header's right side: ways in and out. */
export const EXCHANGE: readonly ComponentType[] = [FileMenu, ExportMenu, ShareButton];

/** Under the story of a step: what can be done from there. */
export const OFFERS: readonly ComponentType[] = [
  RaceOffer,
  HarderOffer,
  ProgramOffer,
  ProofOffer,
  FacesOffer,
  Welcome,
];

/** Runs once, before anything is solved or drawn. Lessons and talks open over the kept work. */
export function startFeatures(lab: Lab, address: Address): void {
  void startSharing(lab, address, OPENING.make()).then(() => {
    startLessons(lab, address);
    listenForTalks(lab, address);
  });
  listenForFiles(lab);
}
