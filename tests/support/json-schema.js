const Ajv = require("ajv");
const Ajv2020 = require("ajv/dist/2020");
const Ajv04 = require("ajv-draft-04");
const addFormats = require("ajv-formats");

// Strict mode refuses a keyword that the draft does not have. Its advice on tuples is about style.
const OPTIONS = { strict: true, strictTuples: false, allowMatchingProperties: true, ownProperties: true };
const DRAFTS = {
  "draft-2020-12": addFormats(new Ajv2020(OPTIONS)),
  "draft-07": addFormats(new Ajv(OPTIONS)),
};

/** Ajv's test of what `schema` describes, in each draft. */
const validatorsOf = (schema) =>
  Object.entries(DRAFTS).map(([target, ajv]) =>
    ajv.compile(schema["~standard"].jsonSchema.input({ target })),
  );

// OpenAPI 3.0 is draft 4 with `nullable`, which Ajv knows.
const OPEN_API = addFormats(new Ajv04(OPTIONS));
const openApiValidatorOf = (schema) =>
  OPEN_API.compile(schema["~standard"].jsonSchema.input({ target: "openapi-3.0" }));

module.exports = { openApiValidatorOf, validatorsOf };
