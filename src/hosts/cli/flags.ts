// The build options as flags: `assumePlainData` is `--assume-plain-data`.
import { RULES, type Settings, settingsFrom } from "../../options";

type Values = Record<string, unknown>;

const BOOLEANS: Record<string, boolean> = { true: true, false: false };

const flagOf = (name: string): string => name.replaceAll(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`);

// The warning is for hosts that keep old output, which the command line does not.
const OPTIONS = Object.entries(RULES).filter(([name]) => name !== "staleWarning");

/** For `parseArgs`. An option that can be on or off is a switch, and any other takes a value. */
export const BUILD_FLAGS = Object.fromEntries(
  OPTIONS.map(([name, rule]) => {
    const isSwitch = rule.accepts(true) && !rule.accepts("text");
    return [flagOf(name), { type: isSwitch ? "boolean" : "string" }] as const;
  }),
);

export function settingsFromFlags(values: Values): Settings {
  const options = OPTIONS.map(([name, rule]) => {
    const value = values[flagOf(name)];
    const isLiteral = typeof value === "string" && /^(\d+|true|false)$/.test(value);
    const literal = isLiteral ? (BOOLEANS[value] ?? Number(value)) : value;
    return [name, rule.accepts(literal) ? literal : value];
  });
  return settingsFrom(Object.fromEntries(options));
}
