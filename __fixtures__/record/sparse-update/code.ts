import { record } from "record.macro";

interface Box {
  top?: number; right?: number; bottom?: number; left?: number; width?: number; height?: number; gap?: number;
  color?: string; border?: string; shadow?: string; font?: string; hidden?: boolean; fixed?: boolean;
}

const move = (box: Box, patch: Box) => record<Box>().update(box, patch);

export const moved = move({ top: 0, color: "teal" }, { top: undefined, left: 8 });
