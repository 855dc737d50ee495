// Most of a large project has no bearing on a type. Such files stay in the program, so that it loads the same
// packages in the same order, but the checker is given only their imports.
import path from "node:path";
import type * as ts from "typescript/sync";
import { remember } from "../../remember";
import type { Outline } from "../disk/outline";
import type { Outlines } from "../disk/outlines";
import { BATCH_LIMIT } from "../shared/compilation";
import { isInPackage, normalize } from "../shared/paths";
import type { ProjectConfig } from "./tsconfig";

/** So many characters of source cost less to parse than a program costs to open again. */
export const FIRST_ALLOWANCE = 1_000_000;
/** The allowance grows by this each time that it does not do, so that a build of everything opens only a few programs. */
const GROWTH = 8;

/** Guesses which of a tsconfig's files the checker will need whole. A wrong guess only costs another opening. */
export class Stubs {
  /** What the checker has been given in place of each file that is not whole. */
  texts = new Map<string, string>();
  private readonly whole = new Set<string>();
  private missed: string[] = [];

  /** @param allowance How much source is opened in case it is asked about. */
  constructor(
    private readonly api: ts.API,
    private readonly outlines: Outlines,
    private allowance: number,
  ) {}

  /** Chooses for a program that is about to be opened for `module`. */
  choose(config: ProjectConfig, module: string, outline: Outline): void {
    const { outlines, whole } = this;
    this.texts = new Map();
    const roots = config.roots.filter((file) => !isInPackage(file));
    const spare = roots.filter((file) => {
      const { stub, effect } = outlines.read(file);
      return stub !== undefined && effect === "none" && !file.endsWith(".json");
    });
    if (this.sizeOf(spare) <= this.allowance) return;

    using resolver = this.api.createModuleResolver(config.options);
    const followed = new Set<string>();
    /** Makes `starts` and all that they import whole, unless that is more than `limit`. Gives what is left of it. */
    const take = (starts: string[], limit: number): number => {
      const files = new Set<string>();
      for (let level = starts; level.length > 0;) {
        level = [...new Set(level)].filter((file) => !followed.has(file) && !files.has(file));
        limit -= this.sizeOf(level);
        if (limit < 0) return limit;
        for (const file of level) files.add(file);
        level = this.likelyImports(resolver, level, (file) =>
          file === module ? outline : outlines.of(file),
        );
      }
      for (const file of files) {
        followed.add(file);
        whole.add(file);
      }
      return limit;
    };
    const globalFiles = roots.filter((file) => outlines.of(file).effect === "declares");
    take([module, ...globalFiles, ...this.missed.splice(0)], Infinity);
    const others = roots.filter((file) => outlines.of(file).mayAsk).sort();
    // Hosts tend to finish a folder, so those after the module come first.
    others.push(...others.splice(0, Math.max(others.indexOf(module), 0)));
    for (let left = this.allowance, count = 8; others.length > 0 && left >= 0; count *= 2)
      left = take(others.splice(0, count), left);
    for (const file of spare) if (!whole.has(file)) this.texts.set(file, outlines.of(file).stub as string);
  }

  /** Has `files` whole in the next program, since an answer turned out to rest on them. */
  noteMiss(files: string[]): void {
    this.missed = files;
    this.allowance *= GROWTH;
  }

  private sizeOf(files: string[]): number {
    return files.reduce((sum, file) => sum + (this.whole.has(file) ? 0 : this.outlines.of(file).size), 0);
  }

  /** There is no program yet to say where imports lead. */
  private likelyImports(
    resolver: ts.ModuleResolver,
    files: string[],
    outlineOf: (file: string) => Outline,
  ): string[] {
    const namesByFolder = new Map<string, Set<string>>();
    for (const file of files)
      for (const name of outlineOf(file).specifiers)
        remember(namesByFolder, path.dirname(file), () => new Set()).add(name);
    const lookUps = [...namesByFolder].flatMap(([folder, names]) =>
      [...names].map((name) => resolver.resolveModuleName.gen(name, folder)),
    );
    const targets: string[] = [];
    while (lookUps.length > 0)
      for (const { resolvedModule } of this.api.batch(...lookUps.splice(0, BATCH_LIMIT)))
        if (resolvedModule?.resolvedFileName) targets.push(normalize(resolvedModule.resolvedFileName));
    return targets.filter((file) => !isInPackage(file));
  }
}
