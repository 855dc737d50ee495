import type { types as T } from "@babel/core";
import type { Attempt } from "../errors";
import { remember } from "../remember";
import { headOf, isCall, isMember, isWrapper, unwrap } from "../syntax";
import type { Uses } from "../uses";
import { memberNamesOf, type Source, type Use, type Value } from "../uses/use";
import { isHoistedByVue } from "../emit/module/components";
import type { Emitter } from "../emit/module/emitter";
import { emitPathHelper } from "../emit/paths";
import { refuseStrayOrElse, takeOrElse } from "../emit/paths/or-else";
import { droppable, expandHooked, expandHookedParts, wholeOf } from "../emit/module/members";
import type { Output } from "../emit/module/output";
import { mockFactoryOf, placeAround, placeHelpers, placeInside } from "../emit/module/place-helpers";
import { declareTemporaries } from "../emit/module/temporaries";
import { replaceChildren } from "../emit/module/walk";

/** Replaces every use, innermost first. Returns the code that was emitted for each source, without the runtime's helpers. */
export function rewrite(
  out: Output,
  program: T.Program,
  found: Uses,
  createEmitter: (source: Source) => Emitter,
  attempt: Attempt,
): Map<Source, T.Node[]> {
  const { t } = out;
  const uses = new Map<T.Node, Use>(found.uses.map((use) => [use.node, use]));
  const emitted = new Map<Source, T.Node[]>(found.sources.map((source) => [source, []]));
  const replacements = new WeakSet<T.Node>();
  let emitters = new Map<Source, Emitter>();
  const emitterOf = (source: Source): Emitter => remember(emitters, source, () => createEmitter(source));
  const factories = new Set<T.Node>();
  let isHoisted = false;

  const credit = (source: Source, node: T.Expression): T.Expression => {
    const helpers = out.buildHelpers("call" in source ? source.call : undefined);
    for (const part of [node, ...helpers]) emitted.get(source)?.push(part);
    return node;
  };

  const valueOf = ({ source, member }: Value): T.Expression => {
    const emitter = emitterOf(source);
    if (member !== undefined || source.macro === "equals") return emitter.value(member ?? "");
    if (source.macro !== "Nullable") emitter.noteWhole?.(source);
    return wholeOf(out, emitter, memberNamesOf(source));
  };

  const expand = (use: Exclude<Use, { kind: "declarator" | "hooked parts" }>): T.Expression => {
    if (use.kind === "value") return credit(use.value.source, valueOf(use.value));
    const site = { out, scope: use.path.scope };
    if (use.kind === "custom") {
      const functions = use.node.arguments[0] as T.Expression;
      return use.path.parentPath?.isVariableDeclarator() ? droppable(site, functions) : functions;
    }
    if (use.kind === "hooked") return credit(use.source, expandHooked(site, emitterOf(use.source), use));
    if (use.kind === "path") {
      const expansion = emitPathHelper(site, use);
      out.buildHelpers(use.node);
      return expansion;
    }
    const { source, member = "" } = use.value;
    const inlined = emitterOf(source).inline?.(site, member, use.node);
    return credit(source, inlined ?? t.callExpression(unmark(valueOf(use.value)), use.node.arguments));
  };

  const visit = (node: T.Node): T.Node | T.Node[] => {
    const replacement = uses.has(node) ? attempt(() => replace(node)) : replace(node);
    // The `orElse` in a path that was refused is no second mistake.
    if (!replacement) t.traverseFast(node, (inner) => void takeOrElse(out, inner));
    return replacement ?? node;
  };

  const replace = (node: T.Node): T.Node | T.Node[] => {
    const factory = mockFactoryOf(node);
    if (factory) factories.add(factory);
    const use = uses.get(node);
    if (factories.delete(node) || (isHoisted && (use || t.isFunction(node)))) return withOwnHelpers(node);
    if (use?.kind === "declarator") {
      return use.kept.map(({ id, value }) => t.variableDeclarator(id, credit(value.source, valueOf(value))));
    }
    const typeSpecifiers = found.imports.get(node);
    if (typeSpecifiers) return typeImports(out, node as T.ImportDeclaration, typeSpecifiers);

    if (node.type === "ExportNamedDeclaration" && node.declaration) {
      return Array.isArray(visit(node.declaration)) ? [] : node;
    }
    const wasHoisted = isHoisted;
    isHoisted ||= isHoistedByVue(node);
    replaceChildren(out, node, (child, key) => {
      const next = visit(child);
      return !Array.isArray(next) && takesReference(node, key) && isNewReference(next)
        ? out.expression("(0, VALUE)", { VALUE: next })
        : next;
    });
    isHoisted = wasHoisted;
    const head = headOf(node);
    if (head && replacements.has(head)) unmark(head);
    if (node.type === "VariableDeclaration" && node.declarations.length === 0) return [];
    if (!use) return node;
    if (use.kind === "hooked parts") {
      const declarators = expandHookedParts({ out, scope: use.path.scope }, emitterOf(use.source), use);
      for (const { init } of declarators) credit(use.source, init as T.Expression);
      return declarators;
    }
    const { start, end, loc } = node;
    const replacement = t.inheritsComments(Object.assign(expand(use), { start, end, loc }), node);
    replacements.add(replacement);
    return replacement;
  };

  /** Rewrites a function or a use that a tool will move away from the module's helpers. */
  const withOwnHelpers = (node: T.Node): T.Node => {
    const outer = { emitters, isHoisted };
    emitters = new Map();
    isHoisted = false;
    let result = node;
    const helpers = out.apart(() => void (result = visit(node) as T.Node));
    ({ emitters, isHoisted } = outer);
    if (!t.isFunction(node)) return placeAround(out, result as T.Expression, helpers);
    placeInside(out, node, helpers);
    return node;
  };

  /** `Nullable.make(a.f)()` must not become `a.f()`, which has a receiver. */
  const isNewReference = (node: T.Node): boolean => {
    if (!replacements.has(node)) return isWrapper(node) && isNewReference(node.expression);
    const inner = unwrap(node);
    return isMember(inner) || t.isIdentifier(inner, { name: "eval" });
  };

  const [first] = program.body;
  visit(program);
  attempt(() => refuseStrayOrElse(out));
  declareTemporaries(out, program, replacements);
  out.buildHelpers();
  placeHelpers(out, program, first);
  const placed = new Set<T.Node>(program.body);
  for (const [source, nodes] of emitted)
    emitted.set(
      source,
      nodes.filter((node) => !t.isStatement(node) || (placed.has(node) && !out.isCopiedHelper(node))),
    );
  return emitted;
}

/** Minifiers take the mark before `a()(b)` or `a().b()` for one on the whole, and would drop a call that has effects. */
function unmark<Head extends T.Node>(head: Head): Head {
  head.leadingComments &&= head.leadingComments.filter(({ value }) => value !== "#__PURE__");
  return head;
}

function takesReference(parent: T.Node, key: string): boolean {
  return (
    (key === "callee" && isCall(parent)) ||
    key === "tag" ||
    (parent.type === "UnaryExpression" && parent.operator === "delete")
  );
}

/** What is left of an import of the package: the names that types still use. */
function typeImports(
  { t }: Output,
  node: T.ImportDeclaration,
  specifiers: T.ImportDeclaration["specifiers"],
): T.Node[] {
  if (specifiers.length === 0) return [];
  const plain = specifiers.map((specifier) =>
    specifier.type === "ImportSpecifier" ? t.importSpecifier(specifier.local, specifier.imported) : specifier,
  );
  node.specifiers = plain;
  node.importKind = "type";
  return [node];
}
