const [one, two] = ["one ".repeat(20), "two ".repeat(20)];

const trashing = {
  files: { a: one, X: { a: one, b: two }, b: two, other: { c: one } },
  request: {
    kind: "trash-duplicates",
    sources: ["a", "other/c", "X/b"],
    groups: [
      { going: ["a", "other/c"], staying: ["X/a"] },
      { going: ["X/b"], staying: ["b"] },
    ],
    isPermanent: false,
  },
};

export const scenarios = {
  "trash duplicates": trashing,
  "redo of trash duplicates": { ...trashing, before: [trashing.request, { kind: "undo" }], request: { kind: "redo" } },
};
