export const seen = [];
function visit(node) {
  // Stays with the statement.
  const _next = node.next;
  if (_next != null) visit(_next);
  const _value = node.value;
  if (_value != null) seen.push(_value);
}
const nextAge = user => {
  const _age = user.age;
  return _age == null ? 0 : _age + 1;
};
export const ages = [nextAge({
  age: 1
}), nextAge({
  age: null
})];
visit({
  value: 1,
  next: {
    value: null,
    next: {
      value: 0
    }
  }
});
