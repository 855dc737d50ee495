import { number as _number, greaterThan as _greaterThan, pipe as _pipe, orElse as _orElse, isNull as _isNull, isArray as _isArray, tuple as _tuple, union as _union, object as _object, validator as _validator, describedStandardOf as _describedStandardOf } from "record.macro/runtime";
function _jsonSchemaOfQuery(isOutput) {
  return {
    $schema: "https://json-schema.org/draft/2020-12/schema",
    type: "object",
    properties: {
      size: { type: "number", exclusiveMinimum: 0, default: 20 },
      range: {
        anyOf: [{
          type: "array",
          prefixItems: [{ type: "number" }, { type: "number" }],
          minItems: 2,
          maxItems: 2
        }, { type: "null" }]
      }
    },
    required: ["range"],
    ...(isOutput && {
      required: ["size", "range"]
    })
  };
}
const {
  input,
  output
} = _describedStandardOf(/*#__PURE__*/_validator(() => _object({
  size: _orElse(_pipe(_number, _greaterThan(0)), () => 20),
  range: _union("array or null", [_isNull, [_isArray, _tuple([_number, _number])]])
})), _jsonSchemaOfQuery).jsonSchema;
export const draft07 = input({
  target: "draft-07"
});
export const openApi = input({
  target: "openapi-3.0"
});
export const required = [input, output].map(convert => convert({
  target: "draft-2020-12"
}).required);
