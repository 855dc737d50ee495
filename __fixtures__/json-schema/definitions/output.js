function _jsonSchemaOfLeg() {
  return {
    $schema: "https://json-schema.org/draft/2020-12/schema",
    type: "object",
    anyOf: [{ $ref: "#/$defs/Item" }, { $ref: "#/$defs/Item2" }],
    $defs: {
      Place: {
        type: "object",
        properties: {
          city: { type: "string" }
        },
        required: ["city"],
        additionalProperties: false
      },
      Item: {
        type: "object",
        properties: {
          by: { type: "string", const: "train" },
          from: {
            anyOf: [{ $ref: "#/$defs/Place" }],
            description: "Where it starts."
          },
          to: { $ref: "#/$defs/Place" }
        },
        required: ["by", "from", "to"],
        additionalProperties: false
      },
      Item2: {
        type: "object",
        properties: {
          by: { type: "string", const: "several" },
          legs: {
            type: "array",
            items: {
              anyOf: [{ $ref: "#/$defs/Item" }, { $ref: "#/$defs/Item2" }]
            }
          }
        },
        required: ["by", "legs"],
        additionalProperties: false
      }
    }
  };
}
export const jsonSchema = /*#__PURE__*/_jsonSchemaOfLeg();
