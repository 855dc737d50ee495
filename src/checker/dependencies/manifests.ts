import path from "node:path";
import { remember } from "../../remember";
import { findUp, isInPackage } from "../shared/paths";

const LOCKFILES = ["package-lock.json", "pnpm-lock.yaml", "yarn.lock", "bun.lock"];

/** Finds the files that show a host's watcher when imports have come to lead elsewhere. */
export class Manifests {
  private readonly manifests = new Map<string, string | undefined>();
  private readonly lockfiles = new Map<string, string[]>();

  /** @param files What an answer for `module` rests on. */
  around(module: string, files: string[]): string[] {
    if (files.length === 0) return [];
    const manifests = [module, ...files].flatMap((file) => this.manifestOf(file) ?? []);
    return files.some(isInPackage) ? [...manifests, ...this.lockfilesOf(module)] : manifests;
  }

  /** The package.json above `file`, which decides what an import of it, or in it, resolves to. */
  private manifestOf(file: string): string | undefined {
    const folder = path.dirname(file);
    return remember(this.manifests, folder, () => findUp("package.json", folder));
  }

  /** An upgrade can leave a package's old files as they were, and only link to new ones. The lockfile shows it. */
  private lockfilesOf(file: string): string[] {
    const folder = path.dirname(this.manifestOf(file) ?? file);
    return remember(this.lockfiles, folder, () => LOCKFILES.flatMap((name) => findUp(name, folder) ?? []));
  }
}
