export const seen = [];
function visit(node) {
  // Stays with the statement.
  const _next = node.next;
  if (_next != null) visit(_next);
  const _value = node.value;
  if (_value != null) seen.push(_value);
}
visit({
  value: 1,
  next: {
    value: null,
    next: {
      value: 0
    }
  }
});
