function _jsonSchemaOfTicket() {
  return {
    $schema: "https://json-schema.org/draft/2020-12/schema",
    type: "object",
    description: "A seat at a talk.",
    properties: {
      email: { type: "string", format: "email", description: "Who gets the mail." },
      seats: { type: "integer", minimum: 1, maximum: 9 },
      ticket_kind: {
        type: "string",
        enum: ["day", "week"]
      },
      note: {
        anyOf: [{ type: "string" }, { type: "null" }]
      }
    },
    required: ["email", "seats", "ticket_kind"]
  };
}
/** A seat at a talk. */
export const jsonSchema = /*#__PURE__*/_jsonSchemaOfTicket();
