// What the compilers of Vue and Svelte do with parts of a component's script. The syntax alone tells, and in any
// other module the care that this asks for changes no result.
import type { types as T } from "@babel/core";
import { type Types, unwrap } from "../../syntax";

const VUE_MACROS = new Set(["defineProps", "withDefaults", "defineEmits", "defineModel", "defineOptions"]);

/** Whether Vue moves the code in `node` out of `setup`, where it can name nothing that the script declares. */
export function isHoistedByVue(node: T.Node): boolean {
  // The defaults of `const { size = 1 } = defineProps()` go too.
  const call = node.type === "VariableDeclarator" && node.init ? unwrap(node.init) : node;
  return (
    call.type === "CallExpression" && call.callee.type === "Identifier" && VUE_MACROS.has(call.callee.name)
  );
}

/** Whether this is Svelte's `$: …`, which turns each outer variable that it assigns into state. */
export const isReactiveStatement = (node: T.Node): boolean =>
  node.type === "LabeledStatement" && node.label.name === "$";

/** The statements that export a variable. In Svelte that is a prop, and its value is only a default. */
export function propDeclarations(t: Types, { body }: T.Program): Set<T.Node> {
  const exported = new Set(
    body
      .flatMap((node) => (node.type === "ExportNamedDeclaration" && !node.source ? node.specifiers : []))
      .flatMap((specifier) => (specifier.type === "ExportSpecifier" ? specifier.local.name : [])),
  );
  const declaresProp = (statement: T.Statement): boolean => {
    const node = statement.type === "ExportNamedDeclaration" ? statement.declaration : statement;
    if (node?.type !== "VariableDeclaration" || node.kind === "const") return false;
    return (
      node !== statement || Object.keys(t.getBindingIdentifiers(node)).some((name) => exported.has(name))
    );
  };
  return new Set(body.filter(declaresProp));
}
