// The worker of all figures. Each port that it is sent gets a service, and so a run, of its own.

import { serve } from "../client/serve.ts";
import { createService } from "../worker/service.ts";

self.onmessage = ({ ports: [port] }: MessageEvent): void => {
  const service = createService(() => {});
  const close = (): void => {
    service.free();
    port.close();
  };
  serve({ ...service, close }, port);
};
