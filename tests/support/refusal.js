const { stripVTControlCharacters } = require("node:util");
const { expand } = require("record.macro/api");

const IMPORT = 'import { codec, custom, equals, record, schema } from "record.macro";\n';

/** The expansion of `body`, which may use the macros that take a type. */
const codeOf = (body) => expand(IMPORT + body).code;

/** The build error for `body`, without its code frame. */
function refusalOf(body) {
  try {
    codeOf(body);
  } catch (error) {
    return /record\.macro: ([^]*?)\n(>| ) +\d* \|/.exec(stripVTControlCharacters(error.message))[1];
  }
}

module.exports = { IMPORT, codeOf, refusalOf };
