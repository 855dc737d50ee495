import path from "node:path";
import type { BabelFile } from "@babel/core";
import { METRO_SETUP, SOURCE_FILE } from "../../detect";

/** Babel hosts that cache or watch by a file's own text, by the name that each gives Babel. */
const REMEDIES: [caller: RegExp, remedy: string][] = [
  [/^next-babel/, 'Wrap your Next.js config: `withRecords(config)` from "record.macro/next".'],
  [
    /^babel-loader$/,
    'Add the rule `{ test: /\\.[cm]?[jt]sx?$/, enforce: "pre", loader: "record.macro/loader" }`.',
  ],
  [/^babel-jest$/, 'Set `transform: { "\\\\.[jt]sx?$": "record.macro/jest" }` in your Jest config.'],
  [
    /^jest-expo$/,
    'Put "record.macro/jest" in place of babel-jest, as "Jest in an Expo app" in setup.md shows.',
  ],
  [/rollup|rolldown|vite/, 'Add the plugin from "record.macro/vite" or "record.macro/rollup".'],
  [/^@babel\/register$/, "Set BABEL_DISABLE_CACHE=1."],
  [/^metro$/, 'Wrap your Metro config: `withRecords(config)` from "record.macro/metro".'],
];

let hasWarned = false;

/** A Babel plugin cannot tell its host which other files it read for this one, so all it can do is say so, once. */
export function warnIfStale(file: BabelFile, dependencies: string[]): void {
  const caller = file.opts.caller as { name: string; followsRecordTypes?: boolean } | undefined;
  // Expo's preset for Jest gives Babel the name of Metro.
  const host = caller?.name === "metro" && process.env.JEST_WORKER_ID ? "jest-expo" : (caller?.name ?? "");
  const remedy = REMEDIES.find(([name]) => name.test(host))?.[1];
  if (hasWarned || !remedy || caller?.followsRecordTypes) return;
  if (host === "metro" && process.env[METRO_SETUP]) return;
  const typeFile = dependencies.find((name) => SOURCE_FILE.test(name) && !name.includes("/node_modules/"));
  if (!typeFile) return;
  hasWarned = true;
  const short = (name: string): string => path.relative(process.cwd(), name);
  console.warn(
    `record.macro: ${short(file.opts.filename ?? "")} may rest on types in other files, such as ${short(typeFile)}. ` +
      `${host === "jest-expo" ? "Jest" : host} will not compile it again when they change, so a new field can be lost. ${remedy} ` +
      "To turn this warning off, set the option `staleWarning: false`.",
  );
}
