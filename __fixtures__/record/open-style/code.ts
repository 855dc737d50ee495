import { record } from "record.macro";
import type { CSSProperties } from "react";

type Style = Pick<CSSProperties, `margin${"" | "Top" | "Left"}` | `${"min" | "max"}${"Width" | "Height"}`> &
  Partial<Record<`step${1 | 2 | 3 | 4 | 5}${"In" | "Out"}`, number>> & { [name: `--${string}`]: string };
const Style = record<Style>();
const whole = record<CSSProperties & { [name: `--${string}`]: string }>();

export const inlined = whole.make({ "--gap": "4px", color: "red", "--tint": undefined });
export const narrowed = Style.make({ ...inlined, margin: 0, "--last": "1" });
export const updated = Style.update(narrowed, { "--gap": undefined, marginTop: 1 });
export const listed = Style.entries(updated);
