const { inspect } = require("node:util");
const fc = require("fast-check");
const { evaluate } = require("../support/compile");
const { damaged, isEqual, PRELUDE, shownByCode, typeWithValues } = require("../support/generated-types");
const { check } = require("../support/properties");

/** Text that shows key order, and keys that are `undefined`. */
const shown = (value) => inspect(value, { depth: Infinity });
const isInside = (outer, inner) => outer.every((key, index) => key === inner[index]);

test("a schema of JSON agrees with decode, and damage at n places gives those n paths", () => {
  const choices = fc.array(fc.nat(), { minLength: 1, maxLength: 5 });
  const wrong = fc.constantFrom(null, undefined, 1, "1", true, [], {});
  return check(
    fc.property(typeWithValues, choices, wrong, ([type, values], picks, other) => {
      const { encode, decode, fromJson, fromValue } =
        evaluate(`import { codec, schema } from "record.macro"; ${PRELUDE}
        type T = ${type.code};
        export const { encode, decode } = codec<T>(), fromJson = schema<T>({ from: "json" }).validate, fromValue = schema<T>().validate;`);
      for (const value of values) {
        const json = JSON.parse(JSON.stringify(encode(value)));
        expect(shown(fromJson(json))).toBe(shown({ value: decode(json) }));
        expect(isEqual(fromValue(value).value, value)).toBe(true);

        const all = type.places(json);
        const picked = [...new Set(picks.map((pick) => all[pick % all.length]))];
        const places = picked.filter(
          (place) => !picked.some((outer) => outer !== place && isInside(outer, place)),
        );
        const { issues } = fromJson(places.reduce((data, place) => damaged(data, place), json));
        const sorted = (paths) => paths.map((path) => JSON.stringify(path)).toSorted();
        expect(sorted(issues.map(({ path }) => path))).toEqual(sorted(places));

        // Damage that may or may not fit.
        const changed = damaged(json, places[0], () => other);
        let decoded;
        try {
          decoded = { value: decode(changed) };
        } catch (error) {
          expect(fromJson(changed).issues.map(({ path }) => path)).toContainEqual(error.path);
        }
        if (decoded) expect(shown(fromJson(changed))).toBe(shown(decoded));
      }
    }),
    60,
  );
});

// A type for a form is { code, values, write }, where `write(name, value, style)` gives the entries that a page would send.
const single = (code, values, text = String) => ({
  code,
  values,
  write: (name, value) => [[name, text(value)]],
  isSingle: true,
});
const filledText = fc.string({ minLength: 1, unit: "binary" });
const SINGLES = [
  single("string", filledText),
  single("number", fc.double({ noNaN: true, noDefaultInfinity: true }), (n) => ` ${n} `),
  single("bigint", fc.bigInt()),
  single("boolean", fc.boolean(), (on) => (on ? "on" : "Off")),
  single("Date", fc.date({ noInvalidDate: true }), (date) => date.toISOString()),
  single('("a" | "b c" | 3)', fc.constantFrom("a", "b c", 3)),
  single('(number | "auto")', fc.oneof(fc.integer(), fc.constant("auto"))),
];
const step = (name, key, style) => (name === "" ? key : style % 2 ? `${name}[${key}]` : `${name}.${key}`);

function formObject(fields) {
  const declare = ({ name, type, absent }) =>
    `${name}${absent === "undefined" ? "?" : ""}: ${type.code}${absent === "null" ? " | null" : ""}`;
  // The first field is always there, so that the object has an entry.
  const valuesOf = ({ type, absent }, index) =>
    absent === "never" || index === 0
      ? type.values
      : fc.option(type.values, { nil: absent === "null" ? null : undefined });
  return {
    code: `{ ${fields.map(declare).join("; ")} }`,
    values: fc.record(Object.fromEntries(fields.map((field, index) => [field.name, valuesOf(field, index)]))),
    write: (name, value, style) =>
      fields.flatMap((field) => {
        const [inner, item] = [step(name, field.name, style), value[field.name]];
        if (item === undefined && style % 3) return [];
        return item == null ? [[inner, ""]] : field.type.write(inner, item, style);
      }),
  };
}

const { object: formType } = fc.letrec((tie) => {
  const fields = fc.uniqueArray(
    fc.record({
      name: fc.constantFrom("a", "b", "c", "length", "constructor"),
      type: tie("type"),
      absent: fc.constantFrom("never", "never", "undefined", "null"),
    }),
    { selector: ({ name }) => name, minLength: 1, maxLength: 4 },
  );
  const tagged = (tag) =>
    fields.map((rest) =>
      formObject([{ name: "kind", type: single(`"${tag}"`, fc.constant(tag)), absent: "never" }, ...rest]),
    );
  return {
    object: fields.map(formObject),
    type: fc.oneof(
      { maxDepth: 2, depthSize: "large" },
      { arbitrary: fc.constantFrom(...SINGLES), weight: 3 },
      tie("object"),
      tie("type").map((item) => ({
        code: `Array<${item.code}>`,
        values: fc.array(item.values, { minLength: 1, maxLength: 3 }),
        write: (name, list, style) =>
          list.flatMap((value, index) => {
            const isRepeated = item.isSingle && style < 4;
            return item.write(
              isRepeated ? name + (style < 2 ? "" : "[]") : step(name, index, style),
              value,
              style,
            );
          }),
      })),
      tie("type").map((item) => ({
        code: `Record<string, ${item.code}>`,
        values: fc.dictionary(fc.constantFrom("k", "__proto__", "a b"), item.values, { minKeys: 1 }),
        write: (name, value, style) =>
          Object.entries(value).flatMap(([key, inner]) => item.write(step(name, key, style), inner, style)),
      })),
      fc.tuple(tagged("one"), tagged("two")).map(([one, two]) => ({
        code: `(${one.code} | ${two.code})`,
        values: fc.oneof(one.values, two.values),
        write: (name, value, style) => (value.kind === "one" ? one : two).write(name, value, style),
      })),
    ),
  };
});

test("a value that is written out as a form reads back equal", () =>
  check(
    fc.property(
      formType.chain((type) =>
        fc.tuple(fc.constant(shownByCode(type)), fc.array(type.values, { minLength: 6, maxLength: 6 })),
      ),
      fc.constantFrom("fixed", "sparse"),
      ([type, values], layout) => {
        const { validate } = evaluate(
          `import { schema } from "record.macro"; export const { validate } = schema<${type.code}>({ from: "form" });`,
          { options: { layout } },
        );
        values.forEach((value, style) => {
          const form = new FormData();
          for (const [name, text] of type.write("", value, style)) form.append(name, text);
          const result = validate(form);
          expect({ ...result, isEqual: isEqual(result.value, value) }).toEqual({
            value: expect.anything(),
            isEqual: true,
          });
        });
      },
    ),
    60,
  ));
