import { hierarchy, treemap, treemapSquarify } from "d3-hierarchy";
import type { Box } from "../../Engine/Features/Usage/protocol.ts";

export interface Placed {
  box: Box;
  /** From the top left corner, or the top right in a right-to-left layout. */
  x: number;
  y: number;
  width: number;
  height: number;
}

const LEAST_SIDE = 2;

/** Shares out an area among boxes by their sizes, in their order. What is inside them is not looked at. */
export function layOut(boxes: Box[], width: number, height: number): Placed[] {
  const whole: Box = { name: "", kind: "folder", bytes: 0 };
  const tree = hierarchy(whole, (box) => (box === whole ? boxes : undefined)).sum(({ bytes }) => bytes);
  const { children = [] } = treemap<Box>().tile(treemapSquarify.ratio(1.3)).size([width, height]).round(true)(tree);
  return children.map(({ data, x0, x1, y0, y1 }) => ({ box: data, x: x0, y: y0, width: x1 - x0, height: y1 - y0 }));
}

/** The innermost of the nested boxes that are large enough to be seen. */
export function layOutLeaves(boxes: Box[], width: number, height: number): Placed[] {
  return layOut(boxes, width, height)
    .filter((outer) => Math.min(outer.width, outer.height) >= LEAST_SIDE)
    .flatMap((outer) => {
      if (!outer.box.inside?.length) return outer;
      const leaves = layOutLeaves(outer.box.inside, outer.width - 1, outer.height - 1);
      return leaves.map((leaf) => ({ ...leaf, x: outer.x + leaf.x, y: outer.y + leaf.y }));
    });
}
