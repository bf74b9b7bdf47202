// What the parts of a document must look like when they come from storage or from a link.

import * as v from "valibot";
import { catalogue } from "../../pkg/mwt_catalogue.js";

export const IndexSchema = v.pipe(v.number(), v.integer(), v.minValue(0));
export const EdgeSchema = v.strictTuple([IndexSchema, IndexSchema]);

/** The solver checks the range of the numbers. */
export const SettingsSchema = v.partial(
  v.object({
    method: v.picklist(catalogue.methods.map(({ name }) => name)),
    skeleton: v.picklist(catalogue.skeletons),
    cuts: v.array(v.picklist(catalogue.families)),
    cuts_per_round: v.number(),
    cut_choice: v.picklist(catalogue.cut_choices),
    branching: v.picklist(catalogue.branching_rules),
    node_order: v.picklist(catalogue.node_orders),
    packing: v.boolean(),
    length_limit: v.number(),
  }),
);

const kind = v.exactOptional(v.picklist(["crossing", ...catalogue.families]));
const CutSchema = v.union([
  v.object({ points: v.array(IndexSchema), kind }),
  v.object({ edges: v.array(EdgeSchema), kind }),
]);

export const MoveSchema = v.object({
  step: IndexSchema,
  bound: v.exactOptional(v.number()),
  action: v.union([
    v.object({ cuts: v.array(CutSchema) }),
    v.object({ branch: EdgeSchema }),
    v.object({ lift: v.union([EdgeSchema, IndexSchema]) }),
  ]),
});

export const ShapesSchema = v.object({
  polygons: v.array(v.array(v.array(IndexSchema))),
  segments: v.array(EdgeSchema),
});

const TextsSchema = v.array(v.string());
const RangeSchema = v.object({ start: IndexSchema, end: IndexSchema });

const FeatureSchema = v.object({
  id: v.exactOptional(v.string()),
  properties: v.string(),
  points: RangeSchema,
  polygons: RangeSchema,
  segments: RangeSchema,
});

export const AttributesSchema = v.object({
  heights: v.exactOptional(v.array(v.nullable(v.number()))),
  names: v.exactOptional(TextsSchema),
  name_key: v.exactOptional(v.string()),
  columns: v.exactOptional(v.array(v.object({ heading: v.string(), cells: TextsSchema }))),
  features: v.exactOptional(v.array(FeatureSchema)),
  crs: v.exactOptional(v.string()),
  degrees: v.exactOptional(v.array(v.strictTuple([v.number(), v.number()]))),
  map: v.exactOptional(
    v.object({
      projection: v.literal("equirectangular"),
      true_latitude: v.number(),
      seam: v.exactOptional(v.number()),
    }),
  ),
});

export const CursorSchema = v.union([
  IndexSchema,
  v.picklist(["first-round", "end"]),
  v.object({ applied: IndexSchema }),
  v.object({ stop: IndexSchema }),
  v.object({ round: IndexSchema, isApplied: v.exactOptional(v.boolean()) }),
]);
