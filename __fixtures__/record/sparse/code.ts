import { record } from "record.macro";
import type { CSSProperties } from "react";

const Style = record<CSSProperties>();

export const plain = Style.make({ margin: 0, marginTop: 4 });
export const reversed = Style.make({ marginTop: 4, margin: 0, color: undefined });
export const empty = Style.make();

function styleOf(color: string | undefined, props: { top?: number }) {
  const style = Style.make({ margin: 0, color, top: props.top, left: 1 + 1 });
  return style;
}
export const styles = [styleOf("red", {}), styleOf(undefined, { top: 0 })];
