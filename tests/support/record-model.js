// What `record` promises, written the slow and obvious way.
const fc = require("fast-check");

const NAMES = [
  "a",
  "b",
  "c",
  "d",
  "constructor",
  "toString",
  "aria-label",
  "two words",
  "0",
  "7",
  "value",
  "class",
];
const layout = fc.constantFrom("fixed", "sparse");
const sometimes = (arbitrary) =>
  fc.oneof({ arbitrary: fc.constant(undefined), weight: 2 }, { arbitrary, weight: 1 });

/** Key types of index signatures, and the keys that each admits. */
const KEY_TYPES = {
  string: /^/,
  number: /^(0|7|12|1\.5)$/,
  "`--${string}`": /^--/,
  "`${number}px`": /^\d+px$/,
  "`${string}_${string}`": /_/,
  "`${string}-${Lowercase<string>}`": /^[^-]*-[^A-Z]*$/,
};
const admits = ({ keyTypes = [] }, key) => keyTypes.some((type) => KEY_TYPES[type].test(key));

const own = (object, name) => (Object.hasOwn(object, name) ? object[name] : undefined);
const defined = (object) => Object.entries(object ?? {}).filter(([, item]) => item !== undefined);

/** A patch's own keys, and then those of `names` that it inherits. */
function spreadOf(patch, names) {
  const inherited = names.filter((name) => patch?.[name] !== undefined && !(name in Object.prototype));
  return { ...patch, ...Object.fromEntries(inherited.map((name) => [name, patch[name]])) };
}

const withUpdates = (model, names = model.keys) => ({
  ...model,
  update: (record, patch) => model.make({ ...record, ...spreadOf(patch, names) }),
  merge: (record, patch) => model.make({ ...record, ...Object.fromEntries(defined(spreadOf(patch, names))) }),
  values: (record) => model.entries(record).map(([, item]) => item),
});

function modelOf(type) {
  const { fields, tag, call = {}, build = {} } = type;
  const speaks = Object.values(call).some((option) => option !== undefined);
  const stated = speaks ? call.layout : (tag ?? build.layout);
  const counted = fields.filter(({ optional }) => optional || (call.count ?? build.count) === "all").length;
  const threshold = call.threshold ?? build.threshold ?? 10;
  const chosen = stated && stated !== "auto" ? stated : counted > threshold ? "sparse" : "fixed";
  const keys = fields.map(({ name }) => name);
  const omittable = fields
    .filter((field) => field.optional && (field.option ?? field.tag ?? chosen) === "sparse")
    .map(({ name }) => name);
  const isOther = (key) => !keys.includes(key) && admits(type, key);
  return withUpdates({
    layout: chosen,
    keys,
    make: (init) =>
      Object.fromEntries([
        ...keys.filter((name) => !omittable.includes(name)).map((name) => [name, own(init, name)]),
        ...defined(init).filter(([key]) => omittable.includes(key) || isOther(key)),
      ]),
    entries: (record) => [
      ...fields
        .filter(({ name, optional }) => !optional || own(record, name) !== undefined)
        .map(({ name }) => [name, own(record, name)]),
      ...defined(record).filter(([key]) => isOther(key)),
    ],
  });
}

/** A tag is a field with `values`. `tags` names them, the outermost first. */
function unionModelOf({ members, tags, tag, build }) {
  const models = members.map((member) => ({
    member,
    ...modelOf({ ...member, tag: member.tag ?? tag, build }),
  }));
  function memberOf(record) {
    let left = models;
    for (const key of tags) {
      const value = own(record, key);
      left = left.filter(({ member }) =>
        member.fields.find(({ name }) => name === key).values.includes(value),
      );
      if (left.length === 1) break;
      const shown = typeof value === "string" ? `"${value}"` : value;
      if (left.length === 0) throw new TypeError(`No member of T has the ${key} ${shown}`);
    }
    return left[0];
  }
  return withUpdates(
    {
      layout: models.some((model) => model.layout === "sparse") ? "sparse" : "fixed",
      keys: models[0].keys.filter((name) => models.every(({ keys }) => keys.includes(name))),
      make: (init) => memberOf(init).make(init),
      entries: (record) => memberOf(record).entries(record),
    },
    models.flatMap(({ keys }) => keys),
  );
}

module.exports = { admits, KEY_TYPES, layout, modelOf, NAMES, sometimes, unionModelOf };
