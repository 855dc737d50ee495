let n = 0;
const next = () => ++n;
const withDefault = (pair = (() => {
  const _b = next();
  return {
    a: next(),
    b: _b
  };
})()) => pair;
class Holder {
  pair = (() => {
    const _b2 = next();
    return {
      a: next(),
      b: _b2
    };
  })();
}
function* pairs() {
  let _b3, _b4;
  while ((_b3 = next(), {
    a: next(),
    b: _b3
  }).a < 10) yield (_b4 = yield, {
    a: next(),
    b: _b4
  });
}
const later = async () => {
  const _b5 = await next();
  return {
    a: await next(),
    b: _b5
  };
};
export const results = [withDefault(), new Holder().pair, new Holder().pair, [...pairs()]];
export const awaited = later();
