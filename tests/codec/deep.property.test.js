const fc = require("fast-check");
const { evaluate } = require("../support/compile");
const { check } = require("../support/properties");
const { damaged, isEqual, PRELUDE, typeWithValues } = require("../support/generated-types");

const hasUndefined = (data) =>
  data === undefined || (typeof data === "object" && data !== null && Object.values(data).some(hasUndefined));

const pathText = (place) =>
  place
    .map((key, index) =>
      /^[a-z_]\w*$/i.test(key) ? `${index ? "." : ""}${key}` : `[${JSON.stringify(key)}]`,
    )
    .join("");

test("values survive JSON, damage is reported at its path, and equals agrees with a plain model", () => {
  return check(
    fc.property(typeWithValues, ([type, values]) => {
      const { omitting, nulling, same } = evaluate(`import { codec, equals } from "record.macro"; ${PRELUDE}
        type T = ${type.code};
        export const omitting = codec<T>(), nulling = codec<T>({ absent: "null" }), same = equals<T>();`);
      for (const value of values) {
        for (const { encode } of [omitting, nulling]) {
          expect(hasUndefined(encode(value))).toBe(false);
          const json = JSON.parse(JSON.stringify(encode(value)));
          expect(isEqual(json, encode(value))).toBe(true);
          const back = omitting.decode(json);
          expect([isEqual(back, value), same(back, value)]).toEqual([true, true]);
          for (const place of type.places(json)) {
            const start = place.length > 0 ? `${pathText(place)}: expected ` : "expected ";
            expect(() => omitting.decode(damaged(json, place))).toThrow(start);
          }
        }
        for (const other of values) expect(same(value, other)).toBe(isEqual(value, other));
      }
    }),
    200,
  );
});
