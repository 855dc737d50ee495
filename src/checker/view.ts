import type { Node } from "typescript/ast";
import * as ts from "typescript/sync";
import { remember } from "../remember";

/** One unchanging state of a program, with the answers that it has already given. */
export class View {
  readonly program: ts.Program<ts.SyntheticProjectId>;
  readonly checker: ts.Checker;
  private readonly project: ts.Project<ts.SyntheticProjectId>;
  private readonly caches = new Map<unknown, Map<unknown, unknown>>();

  constructor(
    readonly api: ts.API,
    readonly snapshot: ts.Snapshot,
    id: ts.SyntheticProjectId,
  ) {
    const project = snapshot.getProject(id);
    if (!project) throw new Error("The checker lost its program.");
    this.project = project;
    this.program = project.program;
    this.checker = project.checker;
  }

  /** `compute(view, key)`, asked once for each key: every question to the checker is a round trip. */
  once<K, V>(compute: (view: View, key: K) => V, key: K): V {
    const cache = remember(this.caches, compute, () => new Map()) as Map<K, V>;
    return remember(cache, key, () => compute(this, key));
  }

  declarationsOf(symbol: ts.Symbol | undefined): Node[] {
    return (symbol?.declarations ?? []).flatMap((handle) => handle.resolve(this.project) ?? []);
  }

  /** What a name refers to, through any imports; `symbol` is missing when it does not resolve. */
  resolve(name: Node): Resolution {
    return this.once(resolveName, name);
  }
}

export interface Resolution {
  symbol?: ts.Symbol;
  /** The import that brought the name in. */
  alias?: ts.Symbol;
}

function resolveName(view: View, name: Node): Resolution {
  const found = view.checker.getSymbolAtLocation(name);
  if (!found || found.checkFlags & ts.CheckFlags.Unresolved) return {};
  if (!(found.flags & ts.SymbolFlags.Alias))
    return view.checker.isUnknownSymbol(found) ? {} : { symbol: found };
  const target = view.checker.getAliasedSymbol(found);
  return view.checker.isUnknownSymbol(target) ? { alias: found } : { symbol: target, alias: found };
}
