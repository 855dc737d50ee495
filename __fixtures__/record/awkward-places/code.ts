import { record } from "record.macro";

const Pair = record<{ a: number; b: number }>();
let n = 0;
const next = () => ++n;

const withDefault = (pair = Pair.make({ b: next(), a: next() })) => pair;
class Holder { pair = Pair.make({ b: next(), a: next() }); }
function* pairs() {
  while (Pair.make({ b: next(), a: next() }).a < 10) yield Pair.make({ b: yield, a: next() });
}
const later = async () => Pair.make({ b: await next(), a: await next() });

export const results = [withDefault(), new Holder().pair, new Holder().pair, [...pairs()]];
export const awaited = later();
