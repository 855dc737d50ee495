// `make`, `update` and `merge` as functions, for a record whose keys come and go: a sparse or an open one.
//
//   function _makeQuery(init) {
//     const record = { table: init.table };
//     for (const key in init) if (isOwn(init, key)) switch (key) { case "limit": … record.limit = value; … }
//     return record;
//   }
//
// `update` gives what `make({ ...record, ...patch })` gives, but copies once. A key that is `undefined` holds its
// place during the copy, because the patch may set it. If there was such a gap, `make` closes it at the end.
import { admits } from "../../model/descriptor";
import { hasOwn, member, quote, read, WIDE } from "../code/snippets";
import { forKeys, type MemberHelpers, when } from "./member-helpers";

type Role = "update" | "merge";

/** A test for each field is a hundred times slower on wide input of many shapes. */
const isWide = ({ plan }: MemberHelpers): boolean => plan.omittable.length > WIDE;

export function sparseMake(helpers: MemberHelpers): string {
  const { kept, omittable, otherKeys } = helpers.plan;
  return helpers.function("make", helpers.parameter("init"), () => {
    const start = `const record = ${helpers.object((name) => read("init", name))}; let value;`;
    const isSet = "(value = init[key]) !== void 0";
    if (isWide(helpers)) {
      const { declaration, tests } = keyTest(helpers);
      const isNew = kept.length > 0 ? [`!${hasOwn("record", "key")}`] : [];
      return `${declaration} ${start}
        ${forKeys("init", [], when([...tests, ...isNew, isSet], helpers.store("record")))}
        return record;`;
    }
    const cases = omittable.map(({ name }): [string, string] => [
      name,
      `if (${isSet}) ${member("record", name)} = value;`,
    ]);
    const others =
      otherKeys.length > 0
        ? when([...helpers.admitsKey(), ...helpers.isNotKept(), isSet], helpers.store("record"))
        : "";
    return `${start} ${forKeys("init", cases, others)} return record;`;
  });
}

/** For a wide record: the tests that `key` belongs in it, and the statement that they need first. */
function keyTest(helpers: MemberHelpers): { declaration: string; tests: string[] } {
  const [other] = helpers.plan.otherKeys.length > 0 ? helpers.admitsKey() : [""];
  if (other === undefined) return { declaration: "", tests: [] };
  return {
    declaration: `const names = ${helpers.nameSet()};`,
    tests: [other ? `(names.has(key) || ${other})` : "names.has(key)"],
  };
}

export function sparseUpdate(helpers: MemberHelpers, role: Role): string {
  return helpers.function(role, "record, patch", () => {
    if (helpers.plan.kept.length > WIDE) return throughSpread(helpers, role);
    const skips = role === "merge" ? ", true" : "";
    if (isWide(helpers)) return `return ${patchByKey(helpers)}(record, patch${skips});`;
    const assign = assignByName(helpers);
    return `const next = ${helpers.object(() => "void 0")};
      const gaps = ${assign}(next, record) + ${assign}(next, patch${skips});
      return gaps ? ${sparseMake(helpers)}(next) : next;`;
  });
}

/** Where many fields are kept, a spread and a literal are quicker than a loop over them. */
function throughSpread(helpers: MemberHelpers, role: Role): string {
  const make = sparseMake(helpers);
  if (role === "update") return `return ${make}({ ...record, ...patch });`;
  const isData = admits(helpers.plan, "__proto__") ? [] : ['key !== "__proto__"'];
  return `const next = { ...record };
    let value;
    ${forKeys("patch", [], when([...isData, "(value = patch[key]) !== void 0"], helpers.store("next")))}
    return ${make}(next);`;
}

function assignByName(helpers: MemberHelpers): string {
  const { kept, omittable, otherKeys } = helpers.plan;
  return helpers.function("assign", "next, source, skipsUndefined", () => {
    const store = (name: string): string => `case ${quote(name)}: ${member("next", name)} = value;`;
    const [isOther] = otherKeys.length > 0 ? helpers.admitsKey() : [];
    const others =
      otherKeys.length > 0
        ? `${isOther ? `if (!(${isOther})) continue;` : ""} ${helpers.store("next")}`
        : "continue;";
    return `let gaps = 0;
      for (const key in source) if (${hasOwn("source", "key")}) {
        const value = source[key];
        if (value === void 0 && skipsUndefined) continue;
        switch (key) {
          ${kept.map(({ name }) => `${store(name)} continue;`).join("\n")}
          ${omittable.map(({ name }) => `${store(name)} break;`).join("\n")}
          default: ${others}
        }
        if (value === void 0) gaps++;
      }
      return gaps;`;
  });
}

/**
 * A spread would be as quick, until it is given its own results, but it also copies symbol keys. The cases differ
 * in `place`, or a minifier would fold them into one store, which takes three times as long.
 */
function patchByKey(helpers: MemberHelpers): string {
  const { plan } = helpers;
  return helpers.function("patch", "record, patch, skipsUndefined", () => {
    const { declaration, tests } = keyTest(helpers);
    const [belongs] = tests;
    const isGap = ["value === void 0", ...(plan.kept.length > 0 ? [`!${hasOwn("next", "key")}`] : [])];
    const cases = Array.from(
      { length: WIDE },
      (_, place) => `case ${place}: next[key] = value; place = ${place + 1}; break;`,
    );
    return `${declaration}
      ${belongs ? `const lastKeys = ${helpers.lazy("LastKeys", "[]")};` : ""}
      const next = ${helpers.object(() => "void 0")};
      let hasGaps = false, place = 0;
      for (const key in record) if (${hasOwn("record", "key")}) {
        ${belongs ? `if (key !== lastKeys[place]) { if (!${belongs}) continue; lastKeys[place] = key; }` : ""}
        const value = record[key];
        ${when(isGap, "hasGaps = true;")}
        switch (${admits(plan, "__proto__") ? 'key === "__proto__" ? -1 : place' : "place"}) {
          // A store is quick while it sees one key, so each place has its own.
          ${cases.join("\n")}
          default: ${helpers.store("next")}
        }
      }
      for (const key in patch) if (${[hasOwn("patch", "key"), ...tests].join(" && ")}) {
        const value = patch[key];
        if (value === void 0) {
          if (skipsUndefined) continue;
          hasGaps = true;
        }
        ${helpers.store("next")}
      }
      return hasGaps ? ${sparseMake(helpers)}(next) : next;`;
  });
}
