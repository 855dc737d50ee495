import fs from "node:fs";
import path from "node:path";
import type { Node } from "typescript/ast";
import { findUp } from "./paths";

/** Something in the user's types or tsconfig, as opposed to a failure of the checker. */
export class TypeProblem extends Error {}

/** The remedy for a package that is not found from `file`, if Yarn keeps the packages there in archives. */
export function plugAndPlayRemedy(file: string): string | undefined {
  if (!findUp(".pnp.cjs", path.dirname(file))) return undefined;
  return (
    "This project uses Yarn Plug'n'Play, whose packages TypeScript's native checker cannot read. " +
    "Set `nodeLinker: node-modules` in .yarnrc.yml, and run `yarn install`."
  );
}

export function shortPath(file: string): string {
  const relative = path.relative(process.cwd(), file).replaceAll("\\", "/");
  return relative.startsWith("../") ? file : relative;
}

/** The checker knows a component or a JavaScript file by a name with `.ts` added. */
function nameOnDisk(file: string): string {
  const bare = file.replace(/( \(script\))?\.tsx?$/, "");
  return !fs.existsSync(file) && fs.existsSync(bare) ? bare : file;
}

/** `file:line:column` of a node. */
export function locate(node: Node, position: number = node.getStart()): string {
  const file = node.getSourceFile();
  const { line, character } = file.getLineAndCharacterOfPosition(position);
  return `${shortPath(nameOnDisk(file.fileName))}:${line + 1}:${character + 1}`;
}
