/** A contender whose `code` imports the descriptor `Row` from a module that starts with `head`. */
const importedFrom = (head, code) => ({
  library: `${head} export { Row };`,
  record: `import { Row } from "LIBRARY"; ${code}`,
});

module.exports = { importedFrom };
