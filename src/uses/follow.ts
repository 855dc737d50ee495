import type { NodePath, types as T } from "@babel/core";
import { type Attempt, Refusal, suggest } from "../errors";
import { isCall, isMember, isWrapper, staticKey } from "../syntax";
import { readSource } from "./call-options";
import { readCustom } from "./custom-types";
import { isShadowed, isTypeOnly } from "./references";
import { PATH_HELPERS, type PathHelper } from "./path-use";
import { memberNamesOf, TYPED_MACROS, type TypedSource, type Use, type Value, valuesOf } from "./use";

export const EXPORTS = [...TYPED_MACROS, ...PATH_HELPERS, "custom", "Nullable"];

/** What an expression is known to be at compile time. */
export type Known = { kind: "package" } | { kind: "export"; name: string } | { kind: "value"; value: Value };

/** A const that holds something known. It stays in the output only if it is needed at run time. */
interface Holder {
  isNeeded: boolean;
}

export function exportNamed(name: string, node: T.Node): Known {
  if (!EXPORTS.includes(name))
    throw new Refusal(
      node,
      `\`${name}\` is not a value that record.macro exports. ${suggest(name, EXPORTS)}`,
    );
  return name === "Nullable"
    ? { kind: "value", value: { source: { macro: name } } }
    : { kind: "export", name };
}

/** Follows the package's exports through calls, members and consts, to the places that use them. */
export class Follower {
  readonly uses: Use[] = [];
  readonly sources: TypedSource[] = [];

  constructor(private readonly attempt: Attempt) {}

  /** Follows each use of a name. Says whether the name is needed at run time. */
  followBinding(scope: NodePath["scope"], id: T.Identifier, known: Known): boolean {
    const binding = scope.getBinding(id.name);
    const isOurs = (path: NodePath): boolean =>
      !binding ||
      !isShadowed(
        path,
        id.name,
        binding.path.findParent((outer) => outer.isBlock())?.node ?? binding.scope.block,
      );
    const assignment = binding?.constantViolations.find(isOurs);
    if (assignment)
      throw new Refusal(
        assignment.node,
        `\`${id.name}\` exists only at compile time, so it cannot be assigned. Use another name.`,
      );
    const holder: Holder = { isNeeded: false };
    for (const reference of new Set(binding?.referencePaths)) {
      if (reference.isExportDeclaration()) this.escape(id, known, holder);
      else if (!isTypeOnly(reference) && isOurs(reference))
        this.attempt(() => this.follow(reference, known, holder));
    }
    return holder.isNeeded;
  }

  /** @param holder The const that `start` refers to, if it does. */
  follow(start: NodePath, known: Known, holder?: Holder): void {
    let path = start;
    while (path.parentPath && isWrapper(path.parent)) path = path.parentPath;
    const { parent, parentPath } = path;
    if (!parentPath) return;

    if (isMember(parent) && path.key === "object" && hasMembers(known)) {
      const name = staticKey(parent.property, parent.computed);
      if (name !== undefined) {
        if (isWritten(parentPath))
          throw new Refusal(
            parent,
            `\`${name}\` is compiled away, so it cannot be changed. Make an object of your own.`,
          );
        return this.follow(parentPath, memberOf(known, name, parent.property));
      }
    }
    if (isCall(parent) && path.key === "callee" && !hasMembers(known))
      return this.followCall(parentPath as NodePath<T.CallExpression>, known);
    if (
      parentPath.isVariableDeclarator() &&
      path.key === "init" &&
      this.followDeclarator(parentPath, start, known, holder)
    )
      return;
    this.escape(start.node, known, holder);
  }

  private followCall(path: NodePath<T.CallExpression>, known: Known): void {
    const { node } = path;
    if (known.kind === "value") this.uses.push({ kind: "call", node, path, value: known.value });
    if (known.kind !== "export") return;
    if (known.name === "custom") {
      readCustom(node);
      this.uses.push({ kind: "custom", node, path });
      return;
    }
    const macro = TYPED_MACROS.find((name) => name === known.name);
    if (!macro) {
      this.uses.push({ kind: "path", node, path, helper: known.name as PathHelper });
      return;
    }
    const source = readSource(macro, node, path.scope);
    this.sources.push(source);
    const made: Known = { kind: "value", value: { source } };
    if (macro === "equals" && node.arguments.length > 0) this.followCall(path, made);
    else if (source.conversion.hooks.length === 0) this.follow(path, made);
    else this.followHooked(path, source);
  }

  /** Its uses stay as they are written. They are followed only to learn which members are needed. */
  private followHooked(path: NodePath, source: TypedSource): void {
    const scout = new Follower(this.attempt);
    scout.follow(path, { kind: "value", value: { source } });
    const used = new Set(scout.uses.flatMap(valuesOf).map(({ member }) => member));
    const members = memberNamesOf(source).filter((member) => used.has(member) || used.has(undefined));

    const { parent, key } = path.find((outer) => !isWrapper(outer.parent)) as NodePath;
    const member =
      isMember(parent) && key === "object" ? staticKey(parent.property, parent.computed) : undefined;
    const parts =
      parent.type === "VariableDeclarator" && parent.id.type === "ObjectPattern"
        ? simpleParts(parent.id)
        : undefined;
    if (parts?.length) {
      for (const part of parts) memberOf({ kind: "value", value: { source } }, part.name, part.key);
      this.uses.push({ kind: "hooked parts", node: parent as T.VariableDeclarator, path, source, parts });
    } else
      this.uses.push({ kind: "hooked", node: member ? parent : path.node, path, source, members, member });
  }

  /** Follows the names that a declarator binds. Says whether it could. */
  private followDeclarator(
    path: NodePath<T.VariableDeclarator>,
    init: NodePath,
    known: Known,
    holder?: Holder,
  ): boolean {
    const { node, scope } = path;
    const declaration = path.parentPath;
    const isRemovable = declaration.inList || declaration.parentPath?.isExportNamedDeclaration();
    const isConstant = (id: T.Identifier): boolean => scope.getBinding(id.name)?.constant === true;
    if (!isRemovable) return false;

    if (node.id.type === "Identifier") {
      if (known.kind === "export" || !isConstant(node.id)) return false;
      if (known.kind === "value" && known.value.source.macro !== "Nullable" && !known.value.member)
        known.value.source.name ??= node.id.name;
      if (this.followBinding(scope, node.id, known)) this.escape(init.node, known, holder);
      else this.uses.push({ kind: "declarator", node, kept: [] });
      return true;
    }

    const parts = node.id.type === "ObjectPattern" && hasMembers(known) ? simpleParts(node.id) : undefined;
    if (!parts || (known.kind === "value" && !parts.every(({ id }) => isConstant(id)))) return false;
    const kept = parts.flatMap(({ name, key, id }) => {
      const member = memberOf(known, name, key);
      return this.followBinding(scope, id, member) && member.kind === "value"
        ? [{ id, value: member.value }]
        : [];
    });
    this.uses.push({ kind: "declarator", node, kept });
    return true;
  }

  /** `node` is needed as a real value. */
  private escape(node: T.Node, known: Known, holder: Holder | undefined): void {
    if (known.kind === "package") {
      throw new Refusal(
        node,
        "The package exists only at compile time, so it cannot be passed on. Use its exports by name.",
      );
    }
    if (known.kind === "export" || (known.value.source.macro === "Nullable" && !known.value.member)) {
      const name = known.kind === "export" ? known.name : "Nullable";
      const remedy = known.kind === "export" ? "Call it here" : "Name one of its members";
      throw new Refusal(
        node,
        `\`${name}\` is compiled away, so it cannot be used as a value. ${remedy}, and import it in each file that needs it.`,
      );
    }
    if (holder) holder.isNeeded = true;
    else this.uses.push({ kind: "value", node, value: known.value });
  }
}

function hasMembers(known: Known): boolean {
  if (known.kind !== "value") return known.kind === "package";
  return known.value.member === undefined && known.value.source.macro !== "equals";
}

function memberOf(known: Known, name: string, node: T.Node): Known {
  if (known.kind !== "value") return exportNamed(name, node);
  const { source } = known.value;
  const names = memberNamesOf(source);
  if (source.macro === "schema" && name === "jsonSchema" && !names.includes(name))
    throw new Refusal(node, "This schema has no `jsonSchema`. Give it the option `jsonSchema: true`.");
  if (!names.includes(name)) {
    const owner =
      source.macro === "Nullable"
        ? "`Nullable`"
        : `a ${source.macro === "record" ? "record's descriptor" : source.macro}`;
    throw new Refusal(node, `\`${name}\` is not a member of ${owner}. ${suggest(name, names)}`);
  }
  return { kind: "value", value: { source, member: name } };
}

/** The entries of a pattern such as `{ make, update: change }`, if it has no default, rest or nesting. */
function simpleParts(
  pattern: T.ObjectPattern,
): { name: string; key: T.Node; id: T.Identifier }[] | undefined {
  const parts = pattern.properties.flatMap((property) => {
    if (property.type !== "ObjectProperty" || property.value.type !== "Identifier") return [];
    const name = staticKey(property.key, property.computed);
    return name === undefined ? [] : [{ name, key: property.key, id: property.value }];
  });
  return parts.length === pattern.properties.length ? parts : undefined;
}

function isWritten(member: NodePath): boolean {
  const { parent, parentPath, key } = member;
  if (isWrapper(parent) && parentPath) return isWritten(parentPath);
  if (key === "left") return parent.type !== "BinaryExpression" && parent.type !== "LogicalExpression";
  if (parent.type === "UnaryExpression") return parent.operator === "delete";
  if (parent.type === "ObjectProperty") return key === "value" && parentPath?.parent.type === "ObjectPattern";
  return (
    parent.type === "UpdateExpression" || parent.type === "ArrayPattern" || parent.type === "RestElement"
  );
}
