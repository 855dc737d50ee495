// A layout decides which keys exist, never which values survive: one type, fixed and sparse, gets the same input.
const fc = require("fast-check");
const { evaluate } = require("../support/compile");
const { check } = require("../support/properties");

const TYPES = {
  string: fc.constantFrom("", "text"),
  number: fc.constantFrom(0, 7),
  "boolean | null": fc.constantFrom(false, true, null),
  "string[]": fc.constantFrom([], ["a"]),
};

const recordType = fc
  .record({
    fields: fc.uniqueArray(
      fc.record({
        name: fc.constantFrom("a", "b", "c", "name", "length", "x-y", "7"),
        type: fc.constantFrom(...Object.keys(TYPES)),
        optional: fc.constantFrom(true, true, false),
      }),
      { selector: ({ name }) => name, minLength: 1, maxLength: 5 },
    ),
    // Code is emitted in other ways past 16 fields, and past 64.
    padding: fc.constantFrom([0, 0], [0, 11], [0, 20], [20, 2], [2, 70]),
    form: fc.constantFrom(
      "T",
      "T",
      "T & { [name: `--${string}`]: string }",
      '(T & { kind: "t" }) | { kind: "other" }',
    ),
  })
  .map(({ fields, padding, form }) => {
    const pads = padding.flatMap((count, optional) =>
      Array.from({ length: count }, (_, index) => ({
        name: `pad${optional}x${index}`,
        type: "number",
        optional: !!optional,
      })),
    );
    return { fields: [...fields, ...pads], form };
  });

/** Ways to hold the `hidden` values, beside those that are the object's own. */
const HOLDERS = {
  plain: (hidden) => ({ ...hidden }),
  getters(hidden) {
    class Row {}
    for (const [name, value] of Object.entries(hidden))
      Object.defineProperty(Row.prototype, name, { get: () => value });
    return new Row();
  },
  defaults: (hidden) => Object.create(hidden),
};

/** The `data` of a record or a patch, and an `input` that holds it. */
function inputFor({ fields, form }, isWhole) {
  const entries = fields.map(({ name, type, optional }) => {
    const entry = fc.tuple(fc.constant(name), TYPES[type], fc.boolean());
    return isWhole && !optional ? entry : fc.option(entry, { freq: 2 });
  });
  if (isWhole && form.includes("kind"))
    entries.push(fc.tuple(fc.constant("kind"), fc.constant("t"), fc.boolean()));
  return fc.tuple(fc.constantFrom(...Object.keys(HOLDERS)), ...entries).map(([holder, ...all]) => {
    const given = all.filter(Boolean);
    const part = (isOwn) => Object.fromEntries(given.filter((entry) => entry[2] === isOwn));
    return {
      holder,
      data: Object.fromEntries(given),
      input: Object.assign(HOLDERS[holder](part(false)), part(true)),
    };
  });
}

function layoutsOf({ fields, form }) {
  // A tag on a field holds in every type that is derived from it.
  const member = ({ name, type, optional }, layout) =>
    optional ? `/** @${layout} */ "${name}"?: ${type};` : `"${name}": ${type};`;
  const declare = (
    layout,
  ) => `interface ${layout} {\n${fields.map((field) => member(field, layout)).join("\n")} }
    type ${layout}Form = ${form.replace("T", layout)};
    export const ${layout}Layout = { ...record<${layout}Form>(), ...codec<${layout}Form>(), ...schema<${layout}Form>() };`;
  const exported = evaluate(
    `import { codec, record, schema } from "record.macro"; ${declare("fixed")} ${declare("sparse")}`,
  );
  return { fixed: exported.fixedLayout, sparse: exported.sparseLayout };
}

test("a fixed and a sparse layout find the same values, however the input holds them", () => {
  const cases = recordType.chain((type) =>
    fc.tuple(
      fc.constant(type),
      fc.array(fc.tuple(inputFor(type, true), inputFor(type, false)), { minLength: 10, maxLength: 10 }),
    ),
  );
  return check(
    fc.property(cases, ([type, inputs]) => {
      for (const [layout, R] of Object.entries(layoutsOf(type))) {
        const optional = type.fields.filter((field) => field.optional).map(({ name }) => name);
        const keys = Object.keys(R.make({ kind: "t" }));
        expect(optional.filter((name) => keys.includes(name))).toEqual(layout === "fixed" ? optional : []);
        for (const [{ data, input }, patch] of inputs) {
          const patched = { ...data, ...patch.data };
          // `toEqual` takes a key that is `undefined` for an absent one.
          expect({
            layout,
            make: R.make(input),
            update: R.update(input, patch.input),
            merge: R.merge(input, patch.input),
            encode: R.encode(input),
            decode: R.decode(input),
            validate: R.validate(input),
          }).toEqual({
            layout,
            make: data,
            update: patched,
            merge: patched,
            encode: data,
            decode: data,
            validate: { value: data },
          });
        }
      }
    }),
    40,
  );
});
