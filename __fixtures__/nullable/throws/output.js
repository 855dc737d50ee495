function _getOrThrow(value, message) {
  return value ?? _fail(message ?? "The value is null or undefined");
}
function _fail(message) {
  throw new Error(message);
}
const users = new Map([[1, "Ada"]]);
const failure = run => {
  try {
    return run();
  } catch (error) {
    return `${error.name}: ${error.message}`;
  }
};
export const results = [users.get(1) ?? _fail("users.get(1) is null or undefined"), failure(() => users.get(2) ?? _fail("users.get(2) is null or undefined")), failure((id = 3) => users.get(id) ?? _fail(`No user ${id}`)), failure(() => [null].map(value => value).forEach(value => (0, _getOrThrow)(value)))];
