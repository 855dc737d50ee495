export const plain = {
  margin: 0,
  marginTop: 4
};
export const reversed = {
  marginTop: 4,
  margin: 0
};
export const empty = {};
function styleOf(color, props) {
  const style = {
    margin: 0
  };
  if (color !== void 0) style.color = color;
  const _top = props.top;
  if (_top !== void 0) style.top = _top;
  style.left = 1 + 1;
  return style;
}
export const styles = [styleOf("red", {}), styleOf(undefined, {
  top: 0
})];
