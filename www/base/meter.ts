import { fraction } from "./format.ts";
import type { MeterLayer } from "./scene.ts";
import { isFractional, TOLERANCE } from "./values.ts";

export type Reading = { total: number; holds: boolean; rule: string; text: string };

/** What a meter says, to the eye and to a screen reader. */
export function readMeter({ terms, sense, limit }: MeterLayer): Reading {
  const total = terms.reduce((sum, term) => sum + term, 0);
  const [holds, rule] = {
    "<=": [total <= limit + TOLERANCE, `room for ${limit}`] as const,
    ">=": [total >= limit - TOLERANCE, `at least ${limit}`] as const,
    whole: [!isFractional(total), "only 0 or 1"] as const,
  }[sense];
  return {
    total,
    holds,
    rule,
    text: `${fraction(total)} used, ${rule}: ${holds ? "holds" : "violated"}`,
  };
}
