// A sign-up form of eight fields, five of which have rules, in each library. Each exports a Standard Schema.
const assert = require("node:assert/strict");
const { pathToFileURL } = require("node:url");
const { verdict } = require("../support/format");
const { bytes, gzipped } = require("./measure");

const [EMAIL, PASSWORD, TERMS] = [
  "must be an email address",
  "must have 8 characters or more",
  "must be accepted",
].map((text) => JSON.stringify(text));

const own = (from) => `import { schema } from "record.macro";
  import type { Email, Int, Max, Min, Trim } from "record.macro/rules";
  interface Signup {
    name: string & Trim & Min<1> & Max<100>;
    email: string & Email<${EMAIL}>;
    password: string & Min<8, ${PASSWORD}>;
    birthday?: Date;
    company?: string;
    plan: "free" | "pro" | "team";
    seats: number & Int & Min<1>;
    acceptsTerms: boolean;
  }
  export const Signup = schema<Signup>({
    from: "${from}",
    fields: { acceptsTerms: { check: (isTicked) => isTicked || ${TERMS} } },
  });`;

// The peers read no forms of their own, so they get the least that does: a repeated or nested name is not handled.
const ENTRIES = `(form) => Object.fromEntries([...form].filter(([, text]) => text !== ""))`;

function zodMini(from) {
  const isForm = from === "form";
  const fields = `z.object({
    name: z.string().check(z.trim(), z.minLength(1), z.maxLength(100)),
    email: z.email(${EMAIL}),
    password: z.string().check(z.minLength(8, ${PASSWORD})),
    birthday: z.optional(${isForm ? "z.coerce.date()" : "z.date()"}),
    company: z.optional(z.string()),
    plan: z.enum(["free", "pro", "team"]),
    seats: ${isForm ? "z.coerce.number()" : "z.number()"}.check(z.refine(Number.isSafeInteger), z.gte(1)),
    acceptsTerms: ${isForm ? "z._default(z.stringbool(), false)" : "z.boolean()"}.check(z.refine(Boolean, ${TERMS})),
  })`;
  return `import * as z from "zod/mini";
    export const Signup = ${isForm ? `z.pipe(z.transform(${ENTRIES}), ${fields})` : fields};`;
}

function valibot(from) {
  const isForm = from === "form";
  const ticked = isForm ? 'v.optional(v.string(), "off"), v.parseBoolean()' : "v.boolean()";
  const fields = `v.object({
    name: v.pipe(v.string(), v.trim(), v.minLength(1), v.maxLength(100)),
    email: v.pipe(v.string(), v.email(${EMAIL})),
    password: v.pipe(v.string(), v.minLength(8, ${PASSWORD})),
    birthday: v.optional(${isForm ? "v.pipe(v.string(), v.toDate())" : "v.date()"}),
    company: v.optional(v.string()),
    plan: v.picklist(["free", "pro", "team"]),
    seats: v.pipe(${isForm ? "v.string(), v.toNumber()" : "v.number()"}, v.safeInteger(), v.minValue(1)),
    acceptsTerms: v.pipe(${ticked}, v.check(Boolean, ${TERMS})),
  })`;
  return `import * as v from "valibot";
    export const Signup = ${isForm ? `v.pipe(v.any(), v.transform(${ENTRIES}), ${fields})` : fields};`;
}

const VALID = {
  name: "Ada",
  email: "ada@example.com",
  password: "difference engine",
  birthday: new Date("1990-12-10"),
  plan: "pro",
  seats: 3,
  acceptsTerms: true,
};
const FAULTS = {
  name: " ",
  email: "ada",
  password: "short",
  birthday: "soon",
  plan: "gold",
  seats: 0,
  acceptsTerms: false,
};

/** What a browser sends: text for every input, and nothing for a box that is not ticked. */
function asForm({ acceptsTerms, birthday, ...rest }) {
  const day = birthday instanceof Date ? birthday.toISOString().slice(0, 10) : birthday;
  return new URLSearchParams({
    company: "",
    ...rest,
    birthday: day,
    ...(acceptsTerms && { acceptsTerms: "on" }),
  });
}

/** Sizes compare only if all libraries give the same value, and find the same faults. */
async function assertDoesTheJob(file, from) {
  const { Signup } = await import(pathToFileURL(file));
  const validate = (fields) => Signup["~standard"].validate(from === "form" ? asForm(fields) : fields);
  assert.deepEqual({ company: undefined, ...validate(VALID).value }, { company: undefined, ...VALID }, file);
  const { issues } = validate({ ...VALID, ...FAULTS });
  const names = issues.map(({ path: [first] }) => first.key ?? first);
  assert.deepEqual(names, Object.keys(FAULTS), `${file} finds faults in ${names.join(", ")}.`);
}

function signup(add) {
  const inputs = ["form", "value"].map((from) => ({
    from,
    files: [
      add(`signup ${from}`, { record: own(from) }),
      add(`signup ${from} zod`, { js: zodMini(from) }),
      add(`signup ${from} valibot`, { js: valibot(from) }),
    ],
  }));
  const rowOf = async ({ from, files }) => {
    for (const file of files) await assertDoesTheJob(file, from);
    const [size, ofZod, ofValibot] = files.map(gzipped);
    return [
      `\`schema\` of a sign-up of 8 fields, from a ${from}`,
      "no larger gzipped than valibot's",
      `${bytes(size)}; zod/mini ${bytes(ofZod)}, valibot ${bytes(ofValibot)}`,
      verdict(size <= ofValibot),
    ];
  };
  return () => Promise.all(inputs.map(rowOf));
}

module.exports = { signup };
