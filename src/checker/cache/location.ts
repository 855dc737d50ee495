import path from "node:path";
import { remember } from "../../remember";
import { findUp } from "../shared/paths";

const known = new Map<string, string | undefined>();

/** The default folder for a module's answers. A module that belongs to no package has none. */
export function defaultCacheFor(filename: string): string | undefined {
  const folder = path.dirname(filename);
  return remember(known, folder, () => {
    const owner = findUp("node_modules", folder) ?? findUp("package.json", folder);
    return owner && path.join(path.dirname(owner), "node_modules/.cache/record.macro");
  });
}
