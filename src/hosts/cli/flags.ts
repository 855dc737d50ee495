// The build options as flags: `assumePlainData` is `--assume-plain-data`.
import { BUILD_OPTIONS, type Settings, settingsFrom } from "../../options";

type Values = Record<string, unknown>;

const BOOLEANS: Record<string, boolean> = { true: true, false: false };

const flagOf = (name: string): string => name.replaceAll(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`);

// The warning is for hosts that keep old output, which the command line does not.
const OPTIONS = Object.entries(BUILD_OPTIONS).filter(([name]) => name !== "staleWarning");

/** For `parseArgs`. An option that can be on or off is a switch, and any other takes a value. */
export const BUILD_FLAGS = Object.fromEntries(
  OPTIONS.map(([name, spec]) => {
    const isSwitch = spec.accepts(true) && !spec.accepts("text");
    return [flagOf(name), { type: isSwitch ? "boolean" : "string" }] as const;
  }),
);

export function settingsFromFlags(values: Values): Settings {
  const options = OPTIONS.map(([name, spec]) => {
    const value = values[flagOf(name)];
    const isLiteral = typeof value === "string" && /^(\d+|true|false)$/.test(value);
    const literal = isLiteral ? (BOOLEANS[value] ?? Number(value)) : value;
    return [name, spec.accepts(literal) ? literal : value];
  });
  return settingsFrom(Object.fromEntries(options));
}
