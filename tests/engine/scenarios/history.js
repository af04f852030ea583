const text = (label) => `${label} `.repeat(20);

export const scenarios = {
  "restore an earlier version": {
    files: { a: text("earlier"), X: { a: text("present") } },
    before: [{ kind: "trash", sources: ["a"] }],
    request: { kind: "restore-version", source: "../home/data/Trash/files/a", destination: "X", name: "a" },
    withoutTrash: { "/work/X/a": text("present"), "/work/X/a (2)": text("earlier") },
  },
};
