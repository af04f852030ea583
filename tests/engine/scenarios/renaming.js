const text = (label) => `${label} `.repeat(20);

const cycle = {
  files: { "a.txt": text("a"), "b.txt": text("b"), "c.txt": text("c"), d: text("d"), e: text("e") },
  request: {
    kind: "rename-many",
    sources: ["a.txt", "b.txt", "c.txt", "d", "e"],
    names: ["b.txt", "c.txt", "a.txt", "e", "f"],
  },
  // The second place is that of the item which has this name when the undo begins.
  onTheWay: {
    "a.txt": ["a (renaming).txt", "c (renaming).txt"],
    "b.txt": ["b (renaming).txt", "a (renaming).txt"],
    "c.txt": ["c (renaming).txt", "b (renaming).txt"],
  },
};

export const scenarios = {
  "rename many in a cycle and a chain": cycle,
  "redo of rename many": { ...cycle, before: [cycle.request, { kind: "undo" }], request: { kind: "redo" } },
  "rename folders with their children": {
    files: { X: { a: text("x a") }, Y: { b: text("y b") } },
    request: { kind: "rename-many", sources: ["X", "X/a", "Y", "Y/b"], names: ["Y", "b", "X", "c"] },
    onTheWay: {
      "X/a": ["X/b", "X (renaming)/b"],
      "Y/b": ["Y/c", "Y (renaming)/c", "X/b", "X (renaming)/b"],
      "X/c": ["Y/c", "Y (renaming)/c"],
    },
  },
};
