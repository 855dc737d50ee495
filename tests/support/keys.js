const { expand } = require("record.macro/api");

const IMPORT = 'import { record } from "record.macro";\n';

/** Expands a file of a project, as it is on disk. */
const expandFile = (project, name, options) =>
  expand(project.read(name), { filename: project.path(name), ...options });

/** The field names of the first record in a file. */
const keysIn = (...args) => expandFile(...args).records[0].fields;

/** A module that asks for the record of a type from `from`. */
const asking = (type, from) =>
  `${IMPORT}${from ? `import type { ${type} } from "${from}";\n` : ""}export const keys = record<${type}>().keys;\n`;

module.exports = { IMPORT, expandFile, keysIn, asking };
