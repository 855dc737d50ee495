// Makes calls of `codec` and `schema` from a seed: a type of any kind, options for it, and input that is good or spoiled.
const { inspect } = require("node:util");
const fc = require("fast-check");

const PRELUDE = `import { codec, custom, schema } from "record.macro";
  import type { Above, Below, Email, Int, IsoDate, IsoDateTime, LowerCase, Max, Min, MultipleOf, Pattern, Trim, Url, Uuid } from "record.macro/rules";
  type Cents = number & { readonly brand: "Cents" };
  type Digit = 0 | 1 | 2 | 3 | 4;
  export const calls: unknown[] = [];
  const noted = <T>(name: string, given: unknown, result: T): T => (calls.push([name, given]), result);
  const isLiked = (value: unknown) => !/[x7]/.test(String(JSON.stringify(value, (_, one) => (typeof one === "bigint" ? 1 : one))));`;

const CENTS = `custom<Cents>({
  encode: (cents) => noted("encode", cents, { cents }),
  decode: (json: any) => noted("decode", json, Number(json?.cents ?? json) as Cents),
  check: (cents) => noted("check cents", cents, cents !== 7),
})`;

const DATE = new Date("2031-05-01T10:20:30.400Z");
const UUID = "123e4567-e89b-12d3-a456-426614174000";

/** Each is a type, then values of it. The last may break a rule. */
const LEAVES = [
  ["string", "a", "", " b ", "x", "😀"],
  ["string", "a", "text"],
  ["number", 1, -0, 2.5, 7],
  ["number", 3, 4],
  ["boolean", true, false],
  ["bigint", 5n, -(2n ** 70n)],
  ["Date", DATE],
  ["URL", new URL("https://example.com/a")],
  ["null", null],
  ["unknown", "u", { deep: [1, null] }, null],
  ["true", true],
  ['"a" | "b"', "a", "b"],
  ['"" | "a" | 3', "", "a", 3],
  ['5n | "b"', 5n, "b"],
  ["`k${Digit}${Digit}`", "k01", "k44"],
  ["`k${Digit}${Digit}` | number", "k01", 2],
  ["`${number}px`", "1px", "2.5px", "px"],
  ['number | "auto"', 1, "auto"],
  ["string | string[]", "a", ["a", "b"]],
  ["Date | bigint | false", DATE, 5n, false],
  ["Cents", 150, 3, 7],
  ["string & Min<2> & Max<3>", "ab", "😀😀", "a\r\nb", "😀"],
  ['string & Trim & Min<1, "Say something">', " a ", "b", " "],
  ["string & Trim & LowerCase & Email", " Ada@Example.com", "a@b.c", "ada"],
  ['("a" | "b") & Trim & LowerCase', " A", "b", "c"],
  ['"" | (string & Url)', "", "https://example.com", "example"],
  ["(string & Uuid) | (string & Email)", UUID, "a@b.c", "1"],
  ['string & Pattern<"^[a-c]+$">', "abc", "b", "d"],
  ["number & Int & Min<1> & Max<9>", 1, 9, 0],
  ["number & Above<0> & Below<1>", 0.5, 0.25, 1],
  ["number & MultipleOf<0.01>", 19.99, 3, 0.001],
  ["string & IsoDate", "2024-02-29", "2031-05-01", "2023-02-29"],
  ["string & IsoDateTime", "2031-05-01T09:30:00Z", "2031-05-01T09:30+02:00", "2031-05-01T09:30"],
  ["bigint & Min<2>", 2n, 9n, 1n],
];

const JUNK = [
  undefined,
  null,
  "",
  " ",
  "x",
  "7",
  "on",
  0,
  7,
  1.5,
  NaN,
  true,
  false,
  5n,
  [],
  [1],
  ["a"],
  {},
  { a: 1 },
];
const NAMES = ["a", "b", "c", "d", "constructor", "x-y", "1", "input"];

class Dice {
  constructor(seed) {
    this.rolls = fc.sample(fc.noBias(fc.nat()), { seed, numRuns: 4099 });
    this.at = 0;
  }
  below = (limit) => this.rolls[this.at++ % this.rolls.length] % limit;
  chance = (percent) => this.below(100) < percent;
  pick = (items) => items[this.below(items.length)];
  times = (most, make) => Array.from({ length: this.below(most + 1) }, (_, index) => make(index));
  shuffled = (items) =>
    items
      .map((item) => [this.below(99), item])
      .toSorted(([a], [b]) => a - b)
      .map(([, item]) => item);
}

/** A type is its `code`, `value(depth)` for a value in the spelling of `way`, and the `fields` that options can name. */
function typeFor(dice, way) {
  const leaf = ([code, ...values]) => ({
    code: `(${code})`,
    value: () => dice.pick(dice.chance(85) && values.length > 2 ? values.slice(0, -1) : values),
    literal: typeof values[0] === "object" || /Cents|unknown/.test(code) ? undefined : inspect(values[0]),
  });
  const items = (item, depth) => (depth > 3 ? [] : dice.times(3, () => item.value(depth + 1)));
  const self = { code: "T", value: (depth) => (depth > 3 ? undefined : root.value(depth + 1)) };

  function object(level, given = []) {
    const own = dice.shuffled(NAMES).slice(0, 1 + dice.below(3));
    const fields = [...given];
    for (const name of own.filter((one) => !given.some((field) => field.name === one))) {
      const type = dice.chance(6) ? self : any(level + 1);
      const optional = type === self || dice.chance(35);
      fields.push({
        name,
        type,
        optional,
        as: dice.chance(10) && `${name}_`,
        tag: optional && dice.chance(25) ? "@sparse" : "",
      });
    }
    const isOpen = dice.chance(8);
    const declare = ({ name, type, optional, as, tag = "" }) =>
      `/** ${as ? `@as ${as}` : ""} ${tag} */ "${name}"${optional ? "?" : ""}: ${type.code};`;
    return {
      code: `{\n${fields.map(declare).join("\n")} ${isOpen ? "[key: `o${string}`]: number" : ""} }`,
      fields,
      literal: fields.every(({ name, optional }) => optional && name !== "constructor") ? "{}" : undefined,
      value(depth) {
        const present = fields.filter(({ optional }) => !optional || dice.chance(60));
        const entries = present.map(({ name, as, type }) => [
          (way === "json" && as) || name,
          type.value(depth),
        ]);
        return Object.fromEntries(dice.shuffled([...entries, ...(isOpen ? [["other", 1]] : [])]));
      },
    };
  }

  const either = (...members) => ({
    code: `(${members.map(({ code }) => code).join(" | ")})`,
    fields: members.flatMap(({ fields = [] }) => fields),
    value: (depth) => dice.pick(members).value(depth),
  });
  const tagged = (level, tag) => object(level, [{ name: "kind", type: leaf([inspect(tag), tag]) }]);
  const holder = (level, code, value) => {
    const item = dice.chance(8) ? self : any(level + 1);
    return { code: code(item.code), fields: item.fields, value: (depth) => value(items(item, depth)) };
  };
  const keyed = (list) => list.map((item, index) => [["k", "__proto__", "long key"][index], item]);

  const STRUCTURES = [
    object,
    object,
    object,
    (level) =>
      holder(
        level,
        (item) => `Array<${item}>`,
        (list) => list,
      ),
    (level) =>
      holder(
        level,
        (item) => `(Array<${item}> & Min<1> & Max<2>)`,
        (list) => list,
      ),
    (level) =>
      holder(
        level,
        (item) => `Array<${item} | undefined>`,
        (list) => [...list, undefined],
      ),
    (level) =>
      holder(
        level,
        (item) => `Set<${item}>`,
        (list) => new Set(list),
      ),
    (level) =>
      holder(
        level,
        (item) => `Map<string, ${item}>`,
        (list) => new Map(keyed(list)),
      ),
    (level) =>
      holder(
        level,
        (item) => `{ [key: string]: ${item} }`,
        (list) => Object.fromEntries(keyed(list)),
      ),
    (level) =>
      holder(
        level,
        (item) => `{ [key: string & Max<3>]: ${item} }`,
        (list) => Object.fromEntries(keyed(list)),
      ),
    (level) =>
      holder(
        level,
        (item) => `[number, ...Array<${item}>]`,
        (list) => [1, ...list],
      ),
    (level) =>
      holder(
        level,
        (item) => `[...Array<${item}>, boolean]`,
        (list) => [...list, true],
      ),
    (level) =>
      holder(
        level,
        (item) => `[string, (${item} | null)?]`,
        (list) => ["a", ...list.slice(0, 1)],
      ),
    (level) =>
      holder(
        level,
        (item) => `[Array<${item}>, string]`,
        (list) => [list, "a"],
      ),
    (level) => either(any(level + 1), leaf(["null", null])),
    (level) => either(tagged(level, "one"), tagged(level, dice.pick(["two", 2, true]))),
    (level) =>
      either(
        tagged(level, "one"),
        tagged(level, "two"),
        dice.chance(50) ? object(level) : leaf(dice.pick(LEAVES)),
      ),
    (level) => either(object(level), object(level)),
    (level) => {
      const smaller = object(level);
      return either(smaller, object(level, smaller.fields));
    },
  ];
  const any = (level) =>
    level > 2 || dice.chance(60) ? leaf(dice.pick(LEAVES)) : dice.pick(STRUCTURES)(level);
  const root = dice.chance(5) ? any(0) : dice.chance(60) ? object(0) : dice.pick(STRUCTURES)(0);
  return root;
}

function fieldOptions(dice, { fields = [] }, isSchema, path = "") {
  const named = new Map(
    fields.filter(({ name }) => name !== "constructor" && dice.chance(40)).map((one) => [one.name, one.type]),
  );
  const entries = [...named].map(([name, type]) => {
    const title = JSON.stringify(path + name);
    const inner = dice.chance(50) && fieldOptions(dice, type, isSchema, `${path}${name}.`);
    const options = [
      type.literal &&
        dice.chance(40) &&
        `default: ${dice.chance(60) ? type.literal : `noted(${title}, "default", ${type.literal})`}`,
      isSchema && "defaultWarning: false",
      isSchema &&
        dice.chance(30) &&
        `check: (value) => noted(${title}, value, isLiked(value) || "is disliked")`,
      isSchema && dice.chance(20) && `message: ${title}`,
      inner,
    ];
    return `"${name}": { ${options.filter(Boolean).join(", ")} }`;
  });
  return entries.length > 0 && `fields: { ${entries.join(", ")} }`;
}

function optionsFor(dice, type, way, isSchema) {
  const sometimes = (percent, code) => dice.chance(percent) && code;
  const ofSchema = () => [
    `from: "${way}"`,
    sometimes(15, 'blanks: "absent"'),
    sometimes(15, 'absent: "omit"'),
    sometimes(25, "strict: true"),
    sometimes(25, "codes: true"),
    sometimes(
      15,
      'check: (value) => noted("whole", value, isLiked(value) || { path: ["a", 0], message: "no" })',
    ),
    sometimes(25, 'messages: (issue) => noted("messages", issue, undefined)'),
  ];
  const options = [
    ...(isSchema ? ofSchema() : [sometimes(25, 'absent: "null"')]),
    dice.chance(50) && fieldOptions(dice, type, isSchema),
    type.code.includes("Cents") && sometimes(60, `types: [${CENTS}]`),
  ];
  return `{ ${options.filter(Boolean).join(", ")} }`;
}

const isStructured = (value) =>
  Array.isArray(value) || (value instanceof Object && Object.getPrototypeOf(value) === Object.prototype);
const mapParts = (value, change) =>
  Array.isArray(value)
    ? value.map(change)
    : Object.fromEntries(Object.entries(value).map(([key, part]) => [key, change(part, key)]));

function inJson(value) {
  if (value instanceof Set || value instanceof Map) return inJson([...value]);
  if (typeof value === "bigint") return String(value);
  return isStructured(value) ? mapParts(value, inJson) : (value?.toJSON?.() ?? value ?? null);
}

function inForm(dice, value, name = "") {
  if (typeof value !== "object" || value === null)
    return value === undefined ? [] : [[name, String(value ?? "")]];
  const isRepeated = Array.isArray(value) && !value.some(isStructured) && dice.chance(50);
  const stride = Array.isArray(value) && dice.chance(15) ? 2 : 1;
  return Object.entries(value).flatMap(([key, part]) => {
    const step = stride > 1 ? key * stride : key;
    return inForm(
      dice,
      part,
      isRepeated ? name : !name ? `${step}` : dice.chance(50) ? `${name}.${step}` : `${name}[${step}]`,
    );
  });
}

/** `value` with one thing changed, which may or may not be a fault. */
function spoiled(dice, value) {
  if (value instanceof Set || value instanceof Map)
    return dice.chance(30) ? [...value] : new Set([...value, dice.pick(JUNK)]);
  const keys = isStructured(value) ? Object.keys(value) : [];
  if (keys.length === 0 || dice.chance(8)) return dice.pick([...JUNK, new Date(NaN), new Map()]);
  const chosen = dice.pick(keys);
  if (dice.chance(65))
    return mapParts(value, (part, key) => (String(key) === chosen ? spoiled(dice, part) : part));
  if (Array.isArray(value)) return dice.chance(50) ? value.slice(1) : [...value, value[chosen]];
  const { [chosen]: part, ...rest } = value;
  return dice.pick([
    () => rest,
    () => ({ ...value, [dice.pick([...NAMES, "kind", "other"])]: dice.pick(JUNK) }),
    () => Object.create({ __proto__: {}, [chosen]: part }, Object.getOwnPropertyDescriptors(rest)),
    () => Object.defineProperty(rest, chosen, { value: part }),
    () => Object.create(null, Object.getOwnPropertyDescriptors(value)),
  ])();
}

/** A module that exports `run` and the `calls` of its own functions, and inputs for it. */
function conversionFor(seed, inputCount) {
  const dice = new Dice(seed);
  const use = dice.pick(["encode", "decode", "json", "json", "value", "value", "form"]);
  const way = { encode: "value", decode: "json" }[use] ?? use;
  const type = typeFor(dice, way);
  const options = optionsFor(dice, type, way, use === way);
  const call = use === way ? `schema<T>(${options}).validate` : `codec<T>(${options}).${use}`;
  const inputs = Array.from({ length: inputCount }, (_, index) => {
    let input = way === "value" ? type.value(0) : inJson(type.value(0));
    for (let count = index % 3; count > 0; count--) input = spoiled(dice, input);
    return way === "form" ? new URLSearchParams(inForm(dice, input)) : input;
  });
  return { source: `${PRELUDE}\ntype T = ${type.code};\nexport const run = ${call};`, inputs };
}

/** All that can be seen of a call, as text that shows key order too. */
function outcomeOf({ run, calls }, input) {
  let result;
  try {
    result = run(input);
  } catch (error) {
    result = { thrown: error.name, message: error.message, path: error.path };
  }
  const isGood = !result?.issues && !result?.thrown;
  return { isGood, text: inspect({ result, calls: calls.splice(0) }, { depth: Infinity, breakLength: 200 }) };
}

module.exports = { conversionFor, outcomeOf };
