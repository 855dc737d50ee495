// Waking the checker costs more than most answers do. So in a build of many modules, the first questions about the next
// ones are put together. That only fills the compilation's memory: a wrong guess wastes time, and changes no answer.
import * as ast from "typescript/ast";
import * as ts from "typescript/sync";
import { stepOf } from "../dependencies/aliases";
import type { Batchable, Compilation } from "../shared/compilation";
import { objectFacts } from "../types/kinds/classify";
import { aliasAt, declaredTypeOf, type Resolution, resolving, typeAt } from "../types/source/name-lookup";
import { callAround } from "./type-arguments";

/** A build of many modules is under way once this many have been read. */
const FIRST_MODULES = 8;
const BATCH_SIZE = 32;
/** So many modules may wait to be read, which bounds what is wasted. */
const WAITING_LIMIT = 1000;
const CALL = /\b(?:record|codec|schema|equals)\s*</g;

export class Prefetcher {
  private readonly read = new Set<string>();
  private readonly waiting = new Set<string>();
  private count = 0;
  private order: string[] | undefined;

  /** @param modules Those that may ask. */
  constructor(private readonly modules: string[]) {}

  /** To be called for each new compilation, which remembers nothing. */
  reset(): void {
    this.waiting.clear();
    this.count = 0;
  }

  before(file: string, compilation: Compilation): void {
    this.read.add(file);
    if (this.waiting.delete(file) || ++this.count < FIRST_MODULES || this.waiting.size > WAITING_LIMIT)
      return;
    // Hosts tend to finish a folder.
    this.order ??= this.modules.toSorted(new Intl.Collator("en", { numeric: true }).compare);
    const start = this.order.indexOf(file);
    if (start < 0) return;
    const next = this.order
      .slice(start, start + BATCH_SIZE)
      .filter((name) => !this.read.has(name) && !this.waiting.has(name));
    for (const name of next) this.waiting.add(name);
    compilation.together([file, ...next].map((name) => aboutModule(compilation, name)));
  }
}

function* aboutModule(compilation: Compilation, file: string): Batchable<void> {
  const source = yield* compilation.program.getSourceFile.gen(file);
  if (!source) return;
  const types = [...source.text.matchAll(CALL)].flatMap(({ 0: opening, index }) => {
    const position = index + opening.length;
    return callAround(source, position, position)?.typeArguments?.[0] ?? [];
  });
  yield* compilation.each(types.map((node) => likelyQuestions(compilation, node)));
}

/** What reading a type nearly always asks. Put together, these take two round trips and not ten. */
export function* likelyQuestions(compilation: Compilation, node: ast.TypeNode): Batchable<void> {
  function* aboutType(): Batchable<ts.Type> {
    const type = yield* compilation.askInBatch(typeAt, node);
    if (type.isObjectType())
      yield* ts.all(compilation.askInBatch(objectFacts, type), type.getBaseTypes.gen());
    return type;
  }
  if (!ast.isTypeReferenceNode(node)) {
    yield* aboutType();
    return;
  }
  function* aboutName(name: ast.Node): Batchable<Resolution> {
    const alias = yield* aliasAt(compilation, name);
    const step = alias ? [compilation.askInBatch(stepOf, alias)] : [];
    const [resolution] = yield* ts.all(resolving(compilation, name), compilation.each(step));
    return resolution;
  }
  const [type, { symbol }] = yield* ts.all(aboutType(), aboutName(node.typeName));
  const namesInterface = symbol && symbol.flags & ts.SymbolFlags.Interface;
  if (namesInterface && type.isClassOrInterface()) compilation.learn(declaredTypeOf, symbol, type);
}
