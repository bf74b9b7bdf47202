import { Remote } from "../../client/remote.ts";
import type { Frame } from "../../run/timeline.ts";
import { slideOf } from "./compose.ts";
import type { Deck, Format } from "./slide.ts";
import type { SlideJobs } from "./worker.ts";
import SlideWorker from "./worker.ts?worker";

export type Making = { file: Promise<Blob>; stop(): void };

/** Writes the steps in a worker of their own, which holds the libraries and is fetched only now. */
export function makeSlides(
  format: Format,
  deck: Deck,
  frames: readonly Frame[],
  onProgress: (done: number) => void,
): Making {
  const remote = new Remote<SlideJobs>(() => new SlideWorker());
  async function write(): Promise<Blob> {
    await remote.call("begin", format, deck);
    for (const [done, frame] of frames.entries()) {
      await remote.call("add", slideOf(frame));
      onProgress(done + 1);
    }
    return remote.call("end");
  }
  const stop = (): void => remote.terminate();
  return { file: write().finally(stop), stop };
}
