import { type Jobs, Remote } from "../client/remote.ts";
import type { Service } from "../client/service.ts";
import type { Lab } from "./lab.ts";

/** A feature's state in one lab, which `lab.part` makes on first use. */
export abstract class Part {
  readonly lab: Lab;

  constructor(lab: Lab) {
    this.lab = lab;
  }

  /** A worker of the feature's own, which ends with the lab. */
  protected worker<Api extends Jobs = Service>(): Remote<Api> {
    const remote = new Remote<Api>();
    this.lab.life.atEnd(() => remote.close());
    return remote;
  }
}
