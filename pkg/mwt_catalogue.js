// Generated: what the wasm's `catalogue()` returns.
export const catalogue = {
  "methods": [
    {
      "name": "paper",
      "skeleton": "beta",
      "cuts": [
        "dominance",
        "clique",
        "odd-cycle",
        "polygon"
      ],
      "cuts_per_round": 100
    },
    {
      "name": "triangles",
      "skeleton": "lmt",
      "cuts": [],
      "cuts_per_round": 100
    },
    {
      "name": "fast",
      "skeleton": "lmt",
      "cuts": [],
      "cuts_per_round": 100
    },
    {
      "name": "guided",
      "skeleton": "beta",
      "cuts": [
        "dominance",
        "clique",
        "odd-cycle",
        "polygon",
        "rank"
      ],
      "cuts_per_round": 5
    }
  ],
  "skeletons": [
    "none",
    "beta",
    "lmt"
  ],
  "families": [
    "dominance",
    "clique",
    "odd-cycle",
    "polygon",
    "rank"
  ],
  "cut_choices": [
    "strongest",
    "smallest",
    "clearest"
  ],
  "branching_rules": [
    "long-edge",
    "most-fractional",
    "pseudocost",
    "strong"
  ],
  "node_orders": [
    "best-bound",
    "depth-first"
  ],
  "coordinates": [
    "plane",
    "lonlat"
  ],
  "most_points_to_prove": 200,
  "most_points_for_few_cuts": 40,
  "beta": 1.1769,
  "diamond_tangent": 0.8135
};
