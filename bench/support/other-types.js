// A shared helper learns from every caller. So that it is as slow as in an app, it first meets 20 other types.
const TYPES = Array.from({ length: 20 }, (_, type) =>
  Array.from({ length: 5 }, (_, field) => `other${type}x${field}`),
);

/** Source that runs `useOf(names, literal)` for each of them, often enough for the engine to take note. */
function withOtherTypes(useOf) {
  const uses = TYPES.map((names) =>
    useOf(
      names,
      `{ ${names
        .slice(0, 3)
        .map((name) => `${name}: round`)
        .join(", ")} }`,
    ),
  );
  return `for (let round = 0; round < 100; round++) { ${uses.map((use) => `{ ${use} }`).join("\n")} }`;
}

/** The same for records, in a module that has imported `record`. */
const otherRecords = (options = "") =>
  withOtherTypes(
    (
      names,
      literal,
    ) => `const { make, update, merge } = [record<{ ${names.map((name) => `${name}?: number`).join("; ")} }>(${options})][0];
      globalThis.held = merge(update(make(${literal}), { ${names[0]}: 1 }), { ${names[4]}: 2 });`,
  );

module.exports = { otherRecords, withOtherTypes };
