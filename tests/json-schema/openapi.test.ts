import { validate } from "@readme/openapi-parser";
import { custom, schema } from "record.macro";
import type {
  Above,
  Below,
  Email,
  Int,
  IsoDate,
  IsoDateTime,
  Min,
  MultipleOf,
  Url,
  Uuid,
} from "record.macro/rules";
import { refusalOf } from "../support/refusal";

const $schema = "https://json-schema.org/draft/2020-12/schema";
const converted = (made, way, target = "draft-2020-12") => made["~standard"].jsonSchema[way]({ target });

test("a form is described as its parameters are, and what it need not send is not required", () => {
  type Cents = number & { brand: "Cents" };
  interface Upload {
    id: number;
    name: string;
    photo: File & Min<1>;
    price: Cents;
    terms: true;
    picks: string[] & Min<1>;
    news: boolean;
    tags: string[];
    note: string | null;
  }
  const Upload = schema<Upload>({
    from: "form",
    jsonSchema: true,
    blanks: "absent",
    types: [custom<Cents>({ decode: Number })],
  });
  expect(Upload.jsonSchema).toStrictEqual({
    $schema,
    type: "object",
    properties: {
      id: { type: "number" },
      name: { type: "string" },
      photo: { type: "string", format: "binary" },
      price: { type: "string" },
      terms: { type: "boolean", const: true },
      picks: { type: "array", items: { type: "string" }, minItems: 1 },
      news: { type: "boolean" },
      tags: { type: "array", items: { type: "string" } },
      note: { anyOf: [{ type: "string" }, { type: "null" }] },
    },
    required: ["id", "name", "photo", "price", "terms", "picks"],
  });
  expect(converted(Upload, "output").required).toEqual(Object.keys(Upload.jsonSchema.properties));
  expect(schema<{ A: boolean; B?: 1 }>({ from: "env", jsonSchema: true }).jsonSchema.required).toEqual(["A"]);
});

test("a form's dictionary is not required, as `validate` has it", () => {
  const Filter = schema<{ by: Record<string, string> }>({ from: "form", jsonSchema: true });
  expect(Filter.validate(new URLSearchParams()).value).toEqual({ by: {} });
  expect(Filter.jsonSchema).not.toHaveProperty("required");
});

test("the output always has a field with a default, at any depth", () => {
  const Query = schema<{ page: { size?: number; at: Date; after?: string } }>({
    from: "json",
    jsonSchema: true,
    fields: { page: { fields: { size: { default: 20 }, at: { default: new Date() } } } },
  });
  expect(converted(Query, "input").properties.page).not.toHaveProperty("required");
  for (const target of ["draft-2020-12", "draft-07", "openapi-3.0"])
    expect(converted(Query, "output", target).properties.page.required).toEqual(["size", "at"]);
});

test("`formats` stand in place of patterns", () => {
  interface Contact {
    mail: string & Email & Min<6>;
    site: string & Url;
    id: string & Uuid;
    day: string & IsoDate;
    seen: string & IsoDateTime;
    born: Date;
  }
  const { jsonSchema } = schema<Contact>({ from: "json", jsonSchema: { formats: true } });
  expect(jsonSchema.properties).toStrictEqual({
    mail: { type: "string", format: "email", minLength: 6 },
    site: { type: "string", format: "uri" },
    id: { type: "string", format: "uuid" },
    day: { type: "string", format: "date" },
    seen: { type: "string", format: "date-time" },
    born: { type: "string", format: "date-time" },
  });
  expect(schema<Contact>({ from: "json", jsonSchema: {} }).jsonSchema.properties.mail).toHaveProperty(
    "pattern",
  );
});

test.each([
  ['"yes"', 'The option `jsonSchema` must be true, false or { formats: true }, not "yes".'],
  ["{ format: true }", "`format` is not an option. Did you mean `formats`?"],
  ["{ formats: 1 }", "The option `formats` must be true or false, not 1."],
])("jsonSchema: %s stops the build", (value, problem) => {
  expect(refusalOf(`schema<1>({ jsonSchema: ${value} });`)).toBe(problem);
});

describe("the target openapi-3.0", () => {
  interface Place {
    zip: string;
  }
  interface All {
    /** Where it starts. */
    from: Place;
    to: Place | null;
    size: "s" | "l" | null;
    mixed: 1 | string | null;
    count: number & Int & Above<0>;
    share: number & Min<1> & Above<0> & Below<2> & MultipleOf<0.5>;
    pair: [string, ...number[]];
    none: [];
    short: Record<string & Min<2>, true>;
    open: { id: 1; [key: `x-${string}`]: string };
  }
  const All = schema<All>({ strict: true, jsonSchema: true });

  test("has only the keywords of that version", () => {
    const place = {
      type: "object",
      properties: { zip: { type: "string" } },
      required: ["zip"],
      additionalProperties: false,
    };
    const one = { type: "number", enum: [1] };
    expect(converted(All, "input", "openapi-3.0").properties).toEqual({
      from: { ...place, description: "Where it starts." },
      to: { ...place, nullable: true },
      size: { type: "string", enum: ["l", "s", null], nullable: true },
      mixed: { anyOf: [one, { type: "string" }, { type: "string", nullable: true, enum: [null] }] },
      count: { type: "integer", minimum: 0, exclusiveMinimum: true, maximum: Number.MAX_SAFE_INTEGER },
      share: { type: "number", minimum: 1, maximum: 2, exclusiveMaximum: true, multipleOf: 0.5 },
      pair: { type: "array", items: { anyOf: [{ type: "string" }, { type: "number" }] }, minItems: 1 },
      none: { type: "array", items: {}, maxItems: 0 },
      short: { type: "object", additionalProperties: { type: "boolean", enum: [true] } },
      open: { type: "object", properties: { id: one }, required: ["id"] },
    });
  });

  test("is valid in a document, where draft 2020-12 is not", async () => {
    const isValid = async (target) => {
      const components = { schemas: { All: converted(All, "input", target) } };
      return (await validate({ openapi: "3.0.3", info: { title: "", version: "1" }, paths: {}, components }))
        .valid;
    };
    expect(await isValid("openapi-3.0")).toBe(true);
    expect(await isValid("draft-2020-12").catch(() => false)).toBe(false);
  });

  test("keeps a definition only for a type that holds itself", () => {
    interface Tree {
      at: Place;
      kids: Tree[];
    }
    const { properties, definitions } = converted(
      schema<{ tree: Tree; at: Place }>({ jsonSchema: true }),
      "input",
      "openapi-3.0",
    );
    expect(properties.tree).toEqual({ $ref: "#/definitions/Tree" });
    expect(definitions).toEqual({
      Tree: {
        type: "object",
        properties: { at: properties.at, kids: { type: "array", items: properties.tree } },
        required: ["at", "kids"],
      },
    });
  });
});
