import path from "node:path";
import { remember } from "../../remember";
import type { ProjectConfig } from "./tsconfig";
import { findUp, foldersUp, inFolder, isInPackage, statOf } from "../paths";
import { Stamps } from "./file-stamps";

const LOCKFILES = ["package-lock.json", "pnpm-lock.yaml", "yarn.lock", "bun.lock"];

/** Chooses the files and folders whose changes can change a program. */
export class Watch extends Stamps {
  private readonly manifests = new Map<string, string | undefined>();
  private readonly surrounded = new Set<string>();
  private readonly lockfiles = new Map<string, string[]>();

  constructor(config: ProjectConfig, readAt: number) {
    super(config.options.allowJs ? /\.([cm]?[jt]sx?|json)$/ : /\.([cm]?tsx?|json)$/);
    this.addConfig(config, readAt);
  }

  addConfig({ files, folders }: ProjectConfig, readAt: number): void {
    for (const file of files) if (!this.has(file)) this.addFile(file, readAt);
    for (const folder of folders) if (!statOf(folder)?.isFile()) this.addFolder(folder, readAt, () => true);
  }

  addSources(files: string[], readAt: number): void {
    for (const file of files) {
      if (this.has(file)) continue;
      this.addFile(file, readAt);
      if (!isInPackage(file)) this.addSurroundings(path.dirname(file), readAt);
      const manifest = this.manifestOf(file);
      if (manifest && !this.has(manifest)) this.addFile(manifest, readAt);
    }
  }

  /** A new file beside a source file, or a package that comes or is linked elsewhere, can redirect an import. */
  addSurroundings(folder: string, readAt: number): void {
    if (this.surrounded.has(folder)) return;
    this.surrounded.add(folder);
    this.addFolder(folder, readAt);
    const root = path.dirname(this.manifestOf(`${folder}/.`) ?? `${folder}/.`);
    for (const above of foldersUp(root)) {
      this.addFolder(inFolder(above, "node_modules"), readAt, (name) => name.startsWith("@"));
    }
  }

  /** The package.json above `file`, which decides what an import of it, or in it, resolves to. */
  manifestOf(file: string): string | undefined {
    const folder = path.dirname(file);
    return remember(this.manifests, folder, () => findUp("package.json", folder));
  }

  /** An upgrade can leave a package's old files as they were, and only link to new ones. The lockfile shows it. */
  lockfilesOf(file: string): string[] {
    const folder = path.dirname(this.manifestOf(file) ?? file);
    return remember(this.lockfiles, folder, () => LOCKFILES.flatMap((name) => findUp(name, folder) ?? []));
  }
}
