// Finds the files that can change an answer. Too few would leave a stale expansion, so doubt always adds.
import type * as ast from "typescript/ast";
import type { Compilation } from "../compilation";
import type { Effect } from "../disk/outline";
import { isInPackage, isStandardLibrary } from "../paths";
import type { Demand } from "../types/source/demand";
import { type Augmentation, augmentationsIn, mayPassOn, modulesAugmentedIn } from "./ambient-files";
import { closureOf, PACKAGE_FILE_LIMIT } from "./imports";
import { type Reach, reachOf } from "./name-graph";

export { type Reach, reachOf } from "./name-graph";

/** The language's own types. They name nothing of the DOM's or of any package's. */
const isLanguageLibrary = (file: string): boolean =>
  isStandardLibrary(file) && /\/lib\.(es|decorators|scripthost)[^/]*$/.test(file);

/** The files that bear on every answer. */
interface Ambient {
  declaring: string[];
  loading: string[];
  /** They decide which declarations the augmentations of the project's own modules land on. */
  steering: string[];
  augmentations: Augmentation[];
}

export class Dependencies {
  private ambient: Ambient | undefined;
  private importers: Map<string, string | undefined> | undefined;

  /** @param files All of the program's. @param roots Those that are in it whatever imports them. */
  constructor(
    private readonly compilation: Compilation,
    private readonly files: string[],
    private readonly roots: Set<string>,
    private readonly effectOf: (file: string) => Effect,
  ) {}

  /** @param reach From `reachOf`, for the types in the module `asker`. @param declaring The files whose declarations were read. */
  of(asker: string, reach: Reach, declaring: Iterable<string>): string[] {
    const { declaring: ambient, loading, steering, augmentations } = this.ambientFiles();
    const found = new Set([...reach.files, ...declaring]);
    const wholeFiles = new Set(reach.wholeFiles);
    // What is not followed by name may name an augmented type, whose own names are then followed.
    for (let waiting = augmentations; ;) {
      const { files, isComplete } = this.closure(wholeFiles, ambient);
      const applies = applyingTo(files, isComplete);
      const due = waiting.filter(applies).map(({ node }): [ast.Node, Demand] => [node, "all"]);
      if (due.length === 0) {
        for (const file of files) found.add(file);
        break;
      }
      waiting = waiting.filter((augmentation) => !applies(augmentation));
      const [more] = this.compilation.together([reachOf(this.compilation, due)]) as [Reach];
      for (const [node] of due) found.add(node.getSourceFile().fileName);
      for (const file of more.files) found.add(file);
      for (const file of more.wholeFiles) wholeFiles.add(file);
    }
    const imported = ambient.filter((file) => found.has(file) && !this.roots.has(file));
    const all = new Set([
      ...found,
      ...this.importersOf(imported, asker, found),
      ...ambient,
      ...loading,
      ...steering,
    ]);
    return [...all].filter((file) => file !== asker && !isStandardLibrary(file));
  }

  private closure(wholeFiles: Set<string>, ambient: string[]): { files: Set<string>; isComplete: boolean } {
    // A file of the project's that is taken whole may name any global.
    const roots = [...wholeFiles].every(isForeign) ? wholeFiles : [...wholeFiles, ...ambient];
    let budget = PACKAGE_FILE_LIMIT;
    const opens = (file: string): boolean => !isStandardLibrary(file) && (!isInPackage(file) || budget-- > 0);
    return { files: new Set(closureOf(this.compilation, roots, opens).keys()), isComplete: budget >= 0 };
  }

  /** An ambient file that the tsconfig does not include counts only while imports lead to it. */
  private importersOf(targets: string[], asker: string, listed: Set<string>): string[] {
    if (targets.length === 0) return [];
    const { compilation, roots } = this;
    const starts = [asker, ...[...listed].filter((file) => roots.has(file))];
    const near = closureOf(
      compilation,
      starts,
      (file) => file === asker || (listed.has(file) && !isForeign(file)),
    );
    const chain: string[] = [];
    for (const target of targets.filter((file) => !near.has(file))) {
      const opens = (file: string): boolean => !isForeign(file);
      const fromRoots = (this.importers ??= closureOf(compilation, roots, opens));
      const importers = fromRoots.has(target) ? fromRoots : closureOf(compilation, [asker], opens);
      for (let file = importers.get(target); file; file = importers.get(file)) chain.push(file);
    }
    return chain;
  }

  private ambientFiles(): Ambient {
    if (!this.ambient) {
      const having = (effect: Effect): string[] =>
        this.files.filter((file) => this.effectOf(file) === effect);
      const declaring = having("declares");
      const augmentations = this.compilation.askEach(augmentationsIn, declaring).flat();
      const augmented = this.compilation.askEach(modulesAugmentedIn, declaring).flat();
      const passed = closureOf(this.compilation, augmented, (file) => !isForeign(file) && mayPassOn(file));
      const steering = [...passed.keys()].filter((file) => !isForeign(file));
      this.ambient = { declaring, loading: having("loads"), steering, augmentations };
    }
    return this.ambient;
  }
}

const isForeign = (file: string): boolean => isInPackage(file) || isStandardLibrary(file);

/** Tells whether an augmentation can be named from `files`, which were not followed by name. */
function applyingTo(files: Set<string>, isComplete: boolean): (augmentation: Augmentation) => boolean {
  const foreign = [...files].filter((file) => isForeign(file) && !isLanguageLibrary(file));
  // The checker folds the case of a declaration's path where the file system does.
  const packageFiles = new Set(
    foreign.filter((file) => !isStandardLibrary(file)).map((file) => file.toLowerCase()),
  );
  return ({ isGlobal, targets }) => {
    // Literals and operators have the language's types without naming them.
    if (isGlobal) return foreign.length > 0 || targets.some(isLanguageLibrary);
    if (packageFiles.size === 0) return false;
    return (
      !isComplete || targets.length === 0 || targets.some((file) => packageFiles.has(file.toLowerCase()))
    );
  };
}
