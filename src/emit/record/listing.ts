// `values` and `entries`. The module reads the fields, and the runtime leaves out those that are optional and absent.
//
//   function _readUser(record) { return [record.id, record.email]; }
//   function _valuesOfUser(record) { return _listValues(_readUser(record), "-?"); }
import { admits } from "../../model/descriptor";
import { isInherited, quote, read, WIDE } from "../code/snippets";
import { FEW, type MemberHelpers } from "./member-helpers";

/** Code for the list of `record`. */
export function listCode(helpers: MemberHelpers, role: "values" | "entries"): string {
  const { out, plan } = helpers;
  const all = `${readFunction(helpers)}(record)`;
  const marks = plan.fields.map(({ optional }) => (optional ? "?" : "-")).join("");
  // The last mark holds for all that follow.
  const fewest = quote(marks.slice(0, marks.lastIndexOf(marks.endsWith("?") ? "-" : "?") + 2));
  const isOpen = plan.otherKeys.length > 0;
  if (role === "values" && !isOpen) return marks.includes("?") ? out.call("listValues", all, fewest) : all;

  const named = out.call("listEntries", namesOf(helpers), all, fewest);
  if (!isOpen) return named;
  const entries = `${named}.concat(${out.call("otherEntries", "record", `(key) => ${isOther(helpers)}`)})`;
  return role === "entries" ? entries : `${entries}.map((entry) => entry[1])`;
}

/** Many names are split out of one string, so that is done once. */
const namesOf = (helpers: MemberHelpers): string =>
  helpers.plan.fields.length > WIDE
    ? `(${helpers.lazy("Order", `${helpers.names()}()`)})`
    : `${helpers.names()}()`;

function readFunction(helpers: MemberHelpers): string {
  const { fields } = helpers.plan;
  return helpers.function("read", "record", () => {
    if (fields.length <= WIDE)
      return `return [${fields.map(({ name }) => read("record", name)).join(", ")}];`;
    const value = fields.some(({ name }) => isInherited(name))
      ? helpers.out.call("readField", "record", "name")
      : "record[name]";
    return `return ${namesOf(helpers)}.map((name) => ${value});`;
  });
}

/** The test that an index signature admits `key`, and that it is no named field. */
function isOther(helpers: MemberHelpers): string {
  const { plan } = helpers;
  const named = plan.fields.filter(({ name }) => admits(plan, name));
  const isUnnamed =
    named.length > FEW
      ? [`!(${helpers.nameSet()}).has(key)`]
      : named.map(({ name }) => `key !== ${quote(name)}`);
  return [...helpers.admitsKey(), ...isUnnamed].join(" && ") || "true";
}
