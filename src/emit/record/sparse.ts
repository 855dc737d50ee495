// `make` and `patch` as functions, for a record whose keys come and go: a sparse or an open one.
//
//   function _makeQuery(init) {
//     const record = { table: init.table };
//     for (const key in init) if (_hasOwn(init, key)) { count++; switch (key) { case "limit": … record.limit = value; … } }
//     if (_hasUnlisted(init, count)) _addUnlisted(record, init, _keysOfQuery());
//     return record;
//   }
//
// `update` gives what `make({ ...record, ...patch })` gives, but copies once. A key that is `undefined` holds its
// place during the copy, because the patch may set it. If there was such a gap, `make` closes it at the end.
import { admits } from "../../model/descriptor";
import { member, quote, read, WIDE } from "../code/snippets";
import { forKeys, type MemberHelpers, when } from "./member-helpers";

/** A test for each field is a hundred times slower on wide input of many shapes. */
const isWide = ({ plan }: MemberHelpers): boolean => plan.omittable.length > WIDE;

/** The statement that follows a loop over `count` keys of `source`, and reads by name what it could not find. */
function addUnlisted(helpers: MemberHelpers, target: string, source: string, tests: string[] = []): string {
  const { out } = helpers;
  const names = isWide(helpers) ? helpers.nameSet() : `${helpers.names()}()`;
  return when(
    [...tests, out.call("hasUnlisted", source, "count")],
    `${out.call("addUnlisted", target, source, names)};`,
  );
}

export function sparseMake(helpers: MemberHelpers): string {
  const { out, plan } = helpers;
  return helpers.function("make", helpers.parameter("init"), () => {
    const isSet = "(value = init[key]) !== void 0";
    const store = (tests: string[]): string => when([...tests, isSet], helpers.store("record"));
    const start = `const record = ${helpers.object((name) => read("init", name))};`;
    const others = (): string => store([...helpers.admitsKey(), ...helpers.isNotKept()]);
    if (plan.omittable.length === 0)
      return `${start} let value; ${forKeys(out, "init", others())} return record;`;

    const { declaration, tests } = isWide(helpers) ? keyTest(helpers) : { declaration: "", tests: [] };
    const cases = plan.omittable.map(
      ({ name }) => `case ${quote(name)}: if (${isSet}) ${member("record", name)} = value; break;`,
    );
    const step = isWide(helpers)
      ? store(plan.kept.length > 0 ? [...tests, `!${out.call("hasOwn", "record", "key")}`] : tests)
      : `switch (key) { ${cases.join("\n")} ${plan.otherKeys.length > 0 ? `default: ${others()}` : ""} }`;
    return `${declaration} ${start}
      let value, count = 0;
      ${forKeys(out, "init", `count++; ${step}`)}
      ${addUnlisted(helpers, "record", "init")}
      return record;`;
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

export function sparsePatch(helpers: MemberHelpers): string {
  return helpers.function("patch", "record, patch, skipsUndefined", () => {
    if (helpers.plan.kept.length > WIDE) return throughSpread(helpers);
    if (isWide(helpers)) return patchByKey(helpers);
    const assign = assignByName(helpers);
    return `const next = ${helpers.object(() => "void 0")};
      const gaps = ${assign}(next, record, false, true) + ${assign}(next, patch, skipsUndefined, false);
      return gaps ? ${sparseMake(helpers)}(next) : next;`;
  });
}

/** Where many fields are kept, a spread and a literal are quicker than a loop over them. */
function throughSpread(helpers: MemberHelpers): string {
  const { out } = helpers;
  const record = out.call("withFieldsListed", "record", helpers.names());
  return `return ${sparseMake(helpers)}({ ...${record}, ...(skipsUndefined ? ${out.call("definedOf", "patch")} : patch) });`;
}

function assignByName(helpers: MemberHelpers): string {
  const { kept, omittable, otherKeys } = helpers.plan;
  return helpers.function("assign", "next, source, skipsUndefined, isRecord", () => {
    const store = (name: string): string => `case ${quote(name)}: ${member("next", name)} = value;`;
    const [isOther] = otherKeys.length > 0 ? helpers.admitsKey() : [];
    const others =
      otherKeys.length > 0
        ? `${isOther ? `if (!(${isOther})) continue;` : ""} ${helpers.store("next")}`
        : "continue;";
    const step = `count++;
      const value = source[key];
      if (value === void 0 && skipsUndefined) continue;
      switch (key) {
        ${kept.map(({ name }) => `${store(name)} continue;`).join("\n")}
        ${omittable.map(({ name }) => `${store(name)} break;`).join("\n")}
        default: ${others}
      }
      if (value === void 0) gaps++;`;
    return `let gaps = 0, count = 0;
      ${forKeys(helpers.out, "source", step)}
      ${addUnlisted(helpers, "next", "source", ["isRecord"])}
      return gaps;`;
  });
}

/**
 * A spread would be as quick, until it is given its own results, but it also copies symbol keys. The cases differ
 * in `place`, or a minifier would fold them into one store, which takes three times as long.
 */
function patchByKey(helpers: MemberHelpers): string {
  const { out, plan } = helpers;
  const { declaration, tests } = keyTest(helpers);
  const [belongs] = tests;
  const isGap = [
    "value === void 0",
    ...(plan.kept.length > 0 ? [`!${out.call("hasOwn", "next", "key")}`] : []),
  ];
  const cases = Array.from(
    { length: WIDE },
    (_, place) => `case ${place}: next[key] = value; place = ${place + 1}; break;`,
  );
  const copyKey = `count++;
    ${belongs ? `if (key !== lastKeys[place]) { if (!${belongs}) continue; lastKeys[place] = key; }` : ""}
    const value = record[key];
    ${when(isGap, "hasGaps = true;")}
    switch (${admits(plan, "__proto__") ? 'key === "__proto__" ? -1 : place' : "place"}) {
      // A store is quick while it sees one key, so each place has its own.
      ${cases.join("\n")}
      default: ${helpers.store("next")}
    }`;
  const patchKey = `${belongs ? `if (!${belongs}) continue;` : ""}
    const value = patch[key];
    if (value === void 0) {
      if (skipsUndefined) continue;
      hasGaps = true;
    }
    ${helpers.store("next")}`;
  return `${declaration}
    ${belongs ? `const lastKeys = ${helpers.lazy("LastKeys", "[]")};` : ""}
    const next = ${helpers.object(() => "void 0")};
    let hasGaps = false, place = 0, count = 0;
    ${forKeys(out, "record", copyKey)}
    ${addUnlisted(helpers, "next", "record")}
    ${forKeys(out, "patch", patchKey)}
    return hasGaps ? ${sparseMake(helpers)}(next) : next;`;
}
