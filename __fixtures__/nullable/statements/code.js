import { Nullable } from "record.macro";

export const seen = [];
function visit(node) {
  // Stays with the statement.
  Nullable.forEach(node.next, visit);
  Nullable.forEach(node.value, (value) => seen.push(value));
}
const nextAge = (user) => Nullable.getOr(Nullable.map(user.age, (age) => age + 1), 0);
export const ages = [nextAge({ age: 1 }), nextAge({ age: null })];
visit({ value: 1, next: { value: null, next: { value: 0 } } });
