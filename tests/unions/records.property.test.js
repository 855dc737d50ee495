// Tagged unions and open types. A union of one member is a plain record.
const fc = require("fast-check");
const { evaluate } = require("../support/compile");
const {
  admits,
  KEY_TYPES,
  layout,
  modelOf,
  NAMES,
  sometimes,
  unionModelOf,
} = require("../support/record-model");
const { check, place, probe, spelledOut, value } = require("../support/properties");

const OTHER_KEYS = [
  "--gap",
  "--",
  "12",
  "1.5",
  "01",
  "4px",
  "px",
  "x_y",
  "x-Y",
  "__proto__",
  "valueOf",
  "extra",
];
const TAG_VALUES = ["x", "y z", "", 0, -1, 2n, true, false, null, undefined];
const codeOf = (item) =>
  typeof item === "string" ? `"${item}"` : typeof item === "bigint" ? `${item}n` : `${item}`;

const padding = (count, optional) => Array.from({ length: count }, (_, n) => ({ name: `pad${n}`, optional }));
const memberType = fc
  .record({
    own: fc.uniqueArray(fc.record({ name: fc.constantFrom(...NAMES), optional: fc.boolean() }), {
      selector: ({ name }) => name,
      minLength: 1,
      maxLength: 4,
    }),
    more: fc.constantFrom(
      [],
      [],
      [],
      [],
      padding(20, true),
      padding(20, true),
      padding(18, false),
      padding(70, true),
    ),
    keyTypes: fc.oneof(fc.constant([]), fc.subarray(Object.keys(KEY_TYPES), { maxLength: 2 })),
    tag: sometimes(layout),
  })
  .map(({ own, more, ...rest }) => ({ ...rest, fields: [...own, ...more] }));

/** With two tags, the first member alone is `ok`, and the second tag tells the others apart. */
const recordType = fc
  .record({
    members: fc.array(memberType, { minLength: 1, maxLength: 4 }),
    key: fc.constantFrom("kind", "key", "data-type", "hasOwnProperty"),
    values: fc.shuffledSubarray(TAG_VALUES, { minLength: 8 }),
    hasTwoTags: fc.boolean(),
    tag: sometimes(layout),
  })
  .map(({ members, key, values, hasTwoTags, tag }) => {
    if (members.length === 1) return { members, tags: [] };
    const tags = hasTwoTags && members.length > 2 ? ["ok", key] : [key];
    const tagged = members.map((member, index) => {
      const own = { name: key, values: index % 2 ? [values[index], values[index + 4]] : [values[index]] };
      const added =
        tags.length === 1 ? [own] : [{ name: "ok", values: [index === 0] }, ...(index ? [own] : [])];
      return { ...member, fields: member.fields.toSpliced(index % 2, 0, ...added) };
    });
    return { members: tagged, tags, tag };
  });

const modelFor = (type) => (type.tags.length > 0 ? unionModelOf(type) : modelOf(type.members[0]));

function declarationsOf({ members, tag }) {
  const doc = (name) => (name ? `\n/** @${name} */\n` : "");
  const declare = (member, index) => {
    const fields = member.fields.map(
      ({ name, optional, values }) =>
        `"${name}"${optional ? "?" : ""}: ${values?.map(codeOf).join(" | ") ?? "unknown"};`,
    );
    const signatures = member.keyTypes.map((type) => `[key: ${type}]: unknown;`);
    return `${doc(member.tag)} interface M${9 - index} { ${[...fields, ...signatures].join(" ")} }`;
  };
  return `import { record } from "record.macro";
    ${members.map(declare).join("\n")}
    ${doc(tag)} type T = ${members.map((_, index) => `M${9 - index}`).join(" | ")};
    export const R = record<T>();`;
}

/** The text of a literal for one member. Its tags are literals, computed, wrong or, in a patch, missing. */
function argumentFor(member, isWhole) {
  const tagCode = ({ values }) =>
    fc
      .tuple(
        fc.constantFrom(...values),
        fc.constantFrom("#", "#", "#", "#", "(# as any)", "note(#)", "note(#)", "note(9)"),
      )
      .map(([item, form]) => form.replace("#", item === undefined ? "void 0" : codeOf(item)));
  const named = member.fields.filter(({ name, optional }) => !optional || !/^pad(1|..)/.test(name));
  const others = OTHER_KEYS.filter((key) => admits(member, key)).map((name) => ({ name, optional: true }));
  const properties = [...named, ...others].map((field) => {
    const key = field.name === "__proto__" ? '["__proto__"]' : `"${field.name}"`;
    const property = (field.values ? tagCode(field) : value).map((code) => `${key}: ${code}`);
    if (isWhole && !field.optional) return property;
    return field.values ? fc.option(property, { freq: 3 }) : sometimes(property);
  });
  return fc
    .tuple(...properties)
    .map((all) => all.filter(Boolean))
    .chain((given) =>
      fc.tuple(
        fc.shuffledSubarray(given, { minLength: given.length }),
        fc.constantFrom(
          "{#}",
          "{#}",
          "{#}",
          "{#}",
          "note({#})",
          "{ ...{ extra: 1, x_y: 2 }, # }",
          "{ #, ...{ a: 5 } }",
        ),
      ),
    )
    .map(([given, form]) => form.replace("#", () => given.join(", ")).replace("{ ,", "{"));
}

function callFor({ members }) {
  const argument = (isWhole) =>
    fc.oneof(...members.map((member) => argumentFor(member, isWhole))).map(String);
  const made = argument(true).map((init) => `R.make(${init})`);
  const change = (subject) =>
    fc
      .tuple(fc.constantFrom("update", "merge"), subject, argument(false))
      .map(([name, record, patch]) => `R.${name}(${String(record)}, ${patch})`);
  const frozen = (call) => call.map((code) => `freeze(${code})`);
  return fc.oneof(made, change(frozen(made)), change(made), change(frozen(change(made))));
}

test("inlined calls, the exported descriptor and the model agree on unions and open types", () => {
  const cases = recordType.chain((type) =>
    fc.tuple(fc.constant(type), fc.array(fc.tuple(place, callFor(type)), { minLength: 3, maxLength: 3 })),
  );
  const outcomeOf = async ([run, inspect]) => {
    const outcome = await run();
    return spelledOut({ ...outcome, inspected: outcome.value && inspect(outcome.value) });
  };
  return check(
    fc.asyncProperty(cases, async ([type, calls]) => {
      const inspect = "(made) => [R.entries(made), R.values(made), R.keys, R.layout]";
      const probes = calls.map(
        ([where, code]) => `[${probe(where, code, "const { freeze } = Object;")}, ${inspect}]`,
      );
      const { R, inlined, through } = evaluate(`${declarationsOf(type)}
        export const inlined = [${probes.join()}];
        export const through = (R) => [${probes.join()}];`);
      const [expected, ...actual] = await Promise.all(
        [through(modelFor(type)), inlined, through(R)].map((all) => Promise.all(all.map(outcomeOf))),
      );
      expect(actual).toEqual([expected, expected]);
    }),
    60,
  );
});

/** A frozen object with any keys, some of them getters, and keys that no spread passes on to a record. */
function looseObject({ members }, isRecord) {
  const keys = [...NAMES, ...OTHER_KEYS, ...padding(20).map(({ name }) => name)];
  const entries = fc.uniqueArray(
    fc.tuple(fc.constantFrom(...keys), fc.constantFrom(1, 2, null, undefined), fc.boolean()),
    {
      selector: ([key]) => key,
      maxLength: isRecord ? 30 : 4,
      size: "max",
    },
  );
  const tags = fc.constantFrom(...members).map(({ fields }) => fields.filter(({ values }) => values));
  const inherited = { "--inherited": 1, ...(!isRecord && { a: 1, pad1: 1 }) };
  const prototype = fc.constantFrom(Object.prototype, null, inherited);
  return fc
    .tuple(entries, isRecord ? tags : fc.oneof(tags, fc.constant([])), prototype)
    .map(([given, own, parent]) => {
      const object = Object.create(parent);
      for (const [key, item, isGetter] of [
        ...given,
        ...own.map(({ name, values }) => [name, values[0]]),
        [Symbol(), 1],
      ])
        Object.defineProperty(object, key, {
          enumerable: true,
          ...(isGetter ? { get: () => item } : { value: item }),
        });
      return Object.freeze(object);
    });
}

test("a descriptor agrees with the model on odd input, call after call, and changes none of it", () => {
  const cases = recordType.chain((type) => {
    const patch = fc.option(looseObject(type, false), { freq: 10 });
    const steps = fc.array(fc.tuple(looseObject(type, true), patch), { minLength: 15, maxLength: 15 });
    return fc.tuple(fc.constant(type), steps);
  });
  return check(
    fc.property(cases, ([type, steps]) => {
      const outcomesOf = (R) =>
        steps.flatMap(([record, patch]) =>
          ["make", "update", "merge", "entries"].map((name) => {
            try {
              const made = R[name](record, patch ?? undefined);
              const again = name === "entries" ? made : R.update(Object.freeze(made), patch);
              return [spelledOut([made, again]), Reflect.ownKeys(made), Object.getPrototypeOf(made)];
            } catch (error) {
              return error.message;
            }
          }),
        );
      expect(outcomesOf(evaluate(declarationsOf(type)).R)).toEqual(outcomesOf(modelFor(type)));
    }),
    60,
  );
});
