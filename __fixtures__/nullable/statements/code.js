import { Nullable } from "record.macro";

export const seen = [];
function visit(node) {
  // Stays with the statement.
  Nullable.forEach(node.next, visit);
  Nullable.forEach(node.value, (value) => seen.push(value));
}
visit({ value: 1, next: { value: null, next: { value: 0 } } });
