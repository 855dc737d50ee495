// `custom<U>({ … })`, and the option `types` that lists such calls. A call compiles to its own argument.
import type { NodePath, types as T } from "@babel/core";
import { Refusal, suggest } from "../errors";
import { type Call, isCall, typeArgumentsOf, unwrap } from "../syntax";
import { addHook, hookFor } from "./hooks";
import { optionsIn } from "./literals";
import type { WrittenCustom, Hook, TypedSource, Use } from "./use";

const FUNCTIONS = ["encode", "decode", "check"];

export function readCustom(call: Call): Omit<WrittenCustom, "hook"> {
  const [type, extraType] = typeArgumentsOf(call);
  const [argument, extra] = call.arguments;
  if (!type || extraType || !argument || extra)
    throw new Refusal(
      call,
      "`custom` takes a type and an object: write `custom<MyType>({ encode, decode })`.",
    );
  const entries = optionsIn(argument);
  for (const entry of entries) {
    if (!FUNCTIONS.includes(entry.name))
      throw new Refusal(
        entry.key,
        `\`${entry.name}\` is not an option of \`custom\`. ${suggest(entry.name, FUNCTIONS)}`,
      );
    hookFor(entry);
  }
  return { call, type, functions: new Set(entries.map(({ name }) => name)) };
}

const notCustom = (node: T.Node): Refusal =>
  new Refusal(
    node,
    "`types` is read at compile time, so it lists calls of `custom<U>()`, written here or in a const of this file. " +
      "To share one between files, export its functions.",
  );

export function readCustomList(node: T.Node, scope: NodePath["scope"], hooks: Hook[]): WrittenCustom[] {
  const list = unwrap(node);
  if (list.type !== "ArrayExpression") throw notCustom(node);
  return list.elements.map((element, index) => {
    let call = element && unwrap(element);
    const binding = call?.type === "Identifier" ? scope.getBinding(call.name) : undefined;
    const declarator = binding?.constant ? binding.path.node : undefined;
    if (declarator?.type === "VariableDeclarator" && declarator.id.type === "Identifier")
      call = declarator.init ? unwrap(declarator.init) : null;
    if (!call || !isCall(call) || typeArgumentsOf(call).length === 0) throw notCustom(element ?? node);
    const custom = readCustom(call);
    const { typeName } = custom.type as Partial<T.TSTypeReference>;
    const name = typeName?.type === "TSQualifiedName" ? typeName.right.name : (typeName?.name ?? "");
    return { ...custom, hook: addHook(hooks, `custom ${name}`, () => list.elements[index] as T.Expression) };
  });
}

/** Only once the whole module is followed is it known which calls are of this package's `custom`. */
export function assertCustomsAreOurs(sources: TypedSource[], uses: Use[]): void {
  for (const { call } of sources.flatMap(({ conversion }) => conversion.customs)) {
    if (!uses.some(({ kind, node }) => kind === "custom" && node === call)) throw notCustom(call);
  }
}
