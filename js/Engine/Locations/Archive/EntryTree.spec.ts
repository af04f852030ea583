import { EntryTree } from "./EntryTree.ts";

function treeOf(...entries) {
  const tree = new EntryTree();
  for (const [path, size, modified = 0] of entries)
    tree.add({ path, kind: size === undefined ? "folder" : "file", size: size ?? 0, modified });
  return tree;
}

describe("EntryTree", () => {
  it("gives an implied folder the size and newest date of what is in it", () => {
    const tree = treeOf(["a/b/x", 1, 30], ["a/y", 2, 20]);
    expect([...tree.at("a").children.keys()]).toEqual(["b", "y"]);
    expect([tree.at("a").size, tree.at("a").modified, tree.at("a/b").size]).toEqual([3, 30, 1]);
  });

  it("keeps a folder's own date, whether its entry comes before its content or after", () => {
    const tree = treeOf(["a", undefined, 5], ["a/x", 1, 9], ["b/x", 1, 9], ["b", undefined, 5]);
    expect([tree.at("a").modified, tree.at("b").modified, tree.at("b/x").size]).toEqual([5, 5, 1]);
  });

  it("lets the later of two entries with one path count", () => {
    const tree = treeOf(["twice", 1], ["twice", 2], ["file", 4], ["file/x", 8], ["folder/x", 16], ["folder", 32]);
    expect([tree.at("").size, tree.at("file/x").size, tree.at("folder/x")]).toEqual([42, 8, undefined]);
  });
});
