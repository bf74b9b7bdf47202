import { report, serve } from "../client/serve.ts";
import { measure } from "../features/experiments/measure.ts";
import { writers } from "../features/files/writers.ts";
import { stageLesson } from "../features/lessons/stage.ts";
import { runCode } from "../features/own-code/run-code.ts";
import { proofJobs } from "../features/proof/jobs.ts";
import { createService } from "./service.ts";

/** With the jobs of features, each of which calls its own through a `Remote<Jobs>`. */
const service = {
  ...createService(report),
  ...writers,
  ...proofJobs,
  measure,
  stageLesson,
  runCode,
};

serve(service);
