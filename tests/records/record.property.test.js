const fc = require("fast-check");
const { evaluate } = require("../support/compile");
const { layout, modelOf, NAMES, sometimes } = require("../support/record-model");
const { check, place, probe, spelledOut, value } = require("../support/properties");

const layoutOptions = fc.record({
  layout: sometimes(fc.constantFrom("auto", "fixed", "sparse")),
  threshold: sometimes(fc.nat(4)),
  count: sometimes(fc.constantFrom("optional", "all")),
});

const recordType = fc
  .record({
    own: fc.uniqueArray(
      fc.record({
        name: fc.constantFrom(...NAMES),
        optional: fc.boolean(),
        tag: sometimes(layout),
        option: sometimes(layout),
      }),
      {
        selector: ({ name }) => name,
        maxLength: 6,
      },
    ),
    padding: fc.constantFrom(0, 0, 0, 20, 70),
    tag: sometimes(layout),
    call: layoutOptions,
    build: layoutOptions,
  })
  .map(({ own, padding, ...rest }) => ({
    ...rest,
    fields: [
      ...own.map((field) => (field.optional ? field : { name: field.name })),
      ...Array.from({ length: padding }, (_, n) => ({ name: `pad${n}`, optional: true })),
    ],
  }));

/** A literal with these fields, in any order, and the way that it is passed. */
const argumentFor = (fields, isWhole) =>
  fc
    .tuple(
      fc.shuffledSubarray(fields.slice(0, 8), isWhole ? { minLength: Math.min(8, fields.length) } : {}),
      fc.array(fc.tuple(value, fc.boolean()), { minLength: 8, maxLength: 8 }),
      fc.constantFrom(
        "{#}",
        "{#}",
        "{#}",
        "({#} as any)",
        "note({#})",
        "{ ...{ extra: 1 }, # }",
        '{ ["ex" + "tra"]: n++, # }',
      ),
    )
    .map(([chosen, values, form]) => {
      const given = chosen.flatMap(({ name, optional }, index) =>
        isWhole && optional && values[index][1] ? [] : `"${name}": ${values[index][0]}`,
      );
      return form.replace("#", () => given.join(", "));
    });

const callFor = ({ fields }) =>
  fc.letrec((tie) => ({
    made: argumentFor(fields, true).map((init) => `R.make(${init})`),
    subject: fc.oneof({ maxDepth: 2 }, fc.constantFrom("start", "current", "note(start)"), tie("call")),
    call: fc.oneof(
      { maxDepth: 2 },
      tie("made"),
      fc
        .tuple(fc.constantFrom("update", "merge"), tie("subject"), argumentFor(fields, false), fc.boolean())
        .map(([member, subject, patch, meddles]) => {
          // A patch that changes the record, or the variable that holds it, while it is evaluated.
          const changed = meddles
            ? patch.replace("note(7)", "(current = {}, start.a = start.b = n++)")
            : patch;
          return `R.${member}(${subject}, ${changed})`;
        }),
    ),
  })).call;

function sourceOf({ fields, tag, call }, placeName, code) {
  const doc = (name) => (name ? `/** @${name} */` : "");
  const perField = Object.fromEntries(
    fields.filter(({ option }) => option).map(({ name, option }) => [name, { layout: option }]),
  );
  const body = probe(
    placeName,
    code,
    "const start = { d: 4, b: 2, pad3: 0, a: void 0, extra: 1 }; let current = start;",
  );
  const inspect = "(made) => [R.entries(made), R.values(made), R.keys, R.layout]";
  return `import { record } from "record.macro";
    ${doc(tag)}
    interface T { ${fields.map((field) => `${doc(field.tag)} "${field.name}"${field.optional ? "?" : ""}: unknown;`).join("\n")} }
    export const R = record<T>(${JSON.stringify({ ...call, fields: perField })});
    export const inlined = [${body}, ${inspect}];
    export const through = (R) => [${body}, ${inspect}];`;
}

async function outcomeOf([run, inspect]) {
  const outcome = await run();
  return spelledOut({ ...outcome, inspected: inspect(outcome.value) });
}

test("inlined calls, the exported descriptor and the model agree on keys, order, values and evaluation order", () => {
  const cases = recordType.chain((type) =>
    fc.tuple(fc.constant(type), place, callFor(type), fc.constantFrom("plugin", "macro")),
  );
  return check(
    fc.asyncProperty(cases, async ([type, placeName, code, host]) => {
      const { R, inlined, through } = evaluate(sourceOf(type, placeName, code), {
        host,
        options: type.build,
      });
      const expected = await outcomeOf(through(modelOf(type)));
      expect(await outcomeOf(inlined)).toEqual(expected);
      expect(await outcomeOf(through(R))).toEqual(expected);
    }),
    250,
  );
});
