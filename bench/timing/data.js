// Seeded input, so that every process makes the same.
const MANY_SHAPES = 128;

function seeded(seed) {
  let state = Math.imul(seed + 1, 0x9e3779b1);
  return () => {
    state ^= state << 13;
    state ^= state >>> 17;
    state ^= state << 5;
    return (state >>> 0) / 2 ** 32;
  };
}

function shuffled(items, random) {
  return items
    .map((item) => [random(), item])
    .sort(([a], [b]) => a - b)
    .map(([, item]) => item);
}

const literals = new Map();

/** Makes the object with a literal, as a program would. Keys added one by one can turn it into a dictionary. */
function asLiteral(keys, source) {
  const signature = keys.join();
  if (!literals.has(signature)) {
    const body = `return { ${keys.map((key) => `${key}: source.${key}`).join(", ")} };`;
    // oxlint-disable-next-line typescript/no-implied-eval -- the keys are the benchmark's own
    literals.set(signature, new Function("source", body));
    // V8 gives each of the first few results of a very wide literal a shape of its own.
    if (keys.length >= 128) for (let count = 0; count < 16; count++) literals.get(signature)(source);
  }
  return literals.get(signature)(source);
}

/** The tools that a case makes one call's arguments with. `shapes` is "one" or "many". */
function createData(shapes) {
  const random = seeded(MANY_SHAPES);
  const integer = (limit) => Math.floor(random() * limit);
  /** `items` in the order of one of the shapes. */
  const ordered = (items) => (shapes === "one" ? items : shuffled(items, seeded(integer(MANY_SHAPES))));

  /** A deep copy in which each object has one of the shapes. */
  function shaped(value) {
    if (Array.isArray(value)) return value.map(shaped);
    if (typeof value !== "object" || value === null) return value;
    const source = Object.create(null);
    for (const key in value) source[key] = shaped(value[key]);
    return asLiteral(ordered(Object.keys(value)), source);
  }

  const literal = (source) => asLiteral(Object.keys(source), source);
  return { integer, literal, ordered, random, shaped };
}

module.exports = { createData };
