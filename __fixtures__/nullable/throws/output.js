import { throwMissing as _throwMissing } from "record.macro/runtime";
function _getOrThrow(value, message) {
  return value ?? _throwMissing(message ?? "The value is null or undefined");
}
const users = new Map([[1, "Ada"]]);
const failure = run => {
  try {
    return run();
  } catch (error) {
    return `${error.name}: ${error.message}`;
  }
};
export const results = [users.get(1) ?? _throwMissing("users.get(1) is null or undefined"), failure(() => users.get(2) ?? _throwMissing("users.get(2) is null or undefined")), failure((id = 3) => users.get(id) ?? _throwMissing(`No user ${id}`)), failure(() => [null].map(value => value).forEach(value => (0, _getOrThrow)(value)))];
