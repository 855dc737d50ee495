/** What a schema makes of `input`: the value, or its issues as `path: message`. */
function outcome({ validate }, input) {
  const { value, issues } = validate(input);
  return issues?.map(({ path, message }) => `${path.join(".")}: ${message}`) ?? value;
}

/** As `outcome`, for a form, which may be given as a query string. */
const read = (form, query) => outcome(form, typeof query === "string" ? new URLSearchParams(query) : query);

module.exports = { outcome, read };
