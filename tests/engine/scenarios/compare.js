// These are asked about the replacement. One that was agreed to in a preview is tried in ../compare.spec.js.
export const scenarios = {
  mirror: {
    files: {
      A: { sub: { both: "the new one", lone: { inner: "only here" } } },
      other: { B: { sub: { both: "the old one", stays: "only there" } } },
    },
    request: {
      kind: "mirror",
      source: "A",
      sources: ["A/sub/both", "A/sub/lone"],
      destination: "other/B",
      replaces: [],
    },
  },
};
