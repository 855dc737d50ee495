// tsx reads a CommonJS module from the disk itself, whatever the loaders below it have said. So while a module is
// being loaded, reading its file gives the expansion.
import fs from "node:fs";
import { syncBuiltinESMExports } from "node:module";
import { fileURLToPath } from "node:url";

export const { readFileSync: readFromDisk } = fs;
const { readFile } = fs.promises;

/** The text to give for each file. */
export const substitutes = new Map<string, string>();

function substituteFor(name: unknown, options: unknown): string | Buffer | undefined {
  if (substitutes.size === 0) return undefined;
  const text = substitutes.get(
    name instanceof URL && name.protocol === "file:" ? fileURLToPath(name) : (name as string),
  );
  const wantsText =
    typeof options === "string" || Boolean((options as fs.ObjectEncodingOptions | null)?.encoding);
  return text === undefined || wantsText ? text : Buffer.from(text);
}

fs.readFileSync = ((...args: Parameters<typeof readFromDisk>) =>
  substituteFor(args[0], args[1]) ?? readFromDisk(...args)) as typeof readFromDisk;
fs.promises.readFile = (async (...args: Parameters<typeof readFile>) =>
  substituteFor(args[0], args[1]) ?? readFile(...args)) as typeof readFile;
syncBuiltinESMExports();
