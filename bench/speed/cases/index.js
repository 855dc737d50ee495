// A case has a `title`, `input(data, width)`, which gives the arguments of one call, and `contenders(width)`,
// of which record.macro is the first. It may narrow `widths` and `shapes`, and give `invalid` inputs to be refused.
// `sites` says how many functions the warm-up has to get optimised.
const fixed = require("./fixed");

const control = {
  title: "Control: the same code in two processes",
  widths: [10],
  input: fixed.update.input,
  contenders(width) {
    const {
      inlined,
      "hand-written": { goal },
    } = fixed.update.contenders(width);
    return { inlined, "the same": { ...inlined, goal } };
  },
};

module.exports = {
  ...fixed,
  ...require("./sparse"),
  ...require("./optional"),
  ...require("./deep"),
  ...require("./schema"),
  control,
};
