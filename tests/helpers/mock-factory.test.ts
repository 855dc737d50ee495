// Jest moves a factory above the rest of the module, and refuses one that names anything declared there.
import { codec, equals, record, setIn } from "record.macro";
import { load } from "../support/keys";

interface Pet {
  name: string;
  age?: number;
}
const Pet = record<Pet>();
const { decode } = codec<Pet>();

jest.mock("../support/keys", () => ({
  load: (pet, key) => [
    record<Pet>().make(pet),
    Pet.make(pet),
    Pet.keys,
    decode(pet),
    equals<Pet>(pet, pet),
    setIn(pet, (p) => p[key], 2),
  ],
}));

test("a mock's factory has helpers of its own", () => {
  const given = { name: "Rex", other: 1 };
  const pet = { name: "Rex", age: undefined };
  expect(load(given, "other")).toStrictEqual([
    pet,
    pet,
    ["name", "age"],
    pet,
    true,
    { name: "Rex", other: 2 },
  ]);
  expect([Pet.make(given), decode(given)]).toStrictEqual([pet, pet]);
});
