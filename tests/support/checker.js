// The checker's own modules. They are Node's to load, and so are the Maps in their answers.
const { runInThisContext } = require("node:vm");
const { ROOT } = require("./compile");

const load = runInThisContext("process").getBuiltinModule("module").createRequire(`${ROOT}/dist/checker/`);

/** The stamp of a file that was written a moment ago proves nothing. */
const settle = () => new Promise((resolve) => setTimeout(resolve, 30));

module.exports = { load, settle };
