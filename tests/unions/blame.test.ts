import { codec, schema } from "record.macro";
import type { Min } from "record.macro/rules";
import { outcome } from "../support/schema-results";

type Filled = string & Min<1>;
type Team = { teamId: Filled; teamName?: null } | { teamName: Filled; teamId?: null };

test("a member that fails only by a rule is blamed first, at any depth", () => {
  expect(outcome(schema<Team>(), { teamName: "" })).toEqual(["teamName: must not be empty"]);
  expect(outcome(schema<Team>(), { teamId: "", teamName: null })).toEqual(["teamId: must not be empty"]);
  type Nested = { id: number; of: { teamName: null } } | { of: Team };
  expect(outcome(schema<Nested>(), { of: { teamName: "" } })).toEqual(["of.teamName: must not be empty"]);
});

test("so is one that fails only by a check", () => {
  const Team = schema<Team>({ fields: { teamName: { check: (name) => name !== "admins" || "is taken" } } });
  expect(outcome(Team, { teamName: "admins" })).toEqual(["teamName: is taken"]);
});

type Payment = { card: string; cvc: number } | { iban: string };

test("a `null` at another member's key is no data to lose", () => {
  const card = { card: "4", cvc: 1 };
  const input = { ...card, iban: null };
  const { encode, decode } = codec<Payment>();
  expect([
    outcome(schema<Payment>(), input),
    outcome(schema<Payment>({ from: "json" }), input),
    outcome(schema<Payment | { card: string; cvc: number; iban: string }>(), input),
    encode(input),
    decode(input),
  ]).toStrictEqual([card, card, card, card, card]);
  expect(outcome(schema<Payment>(), { ...card, iban: 7 })).toEqual(["iban: expected string, got number"]);
});

test("but it is a fault where its member has other values that would be lost", () => {
  const input = { iban: "x", card: "4", cvc: null };
  const fault = "cvc: expected number, got null";
  expect(outcome(schema<Payment>(), input)).toEqual([fault]);
  expect(outcome(schema<Payment>({ from: "json" }), input)).toEqual([fault]);
  expect(() => codec<Payment>().decode(input)).toThrow(fault);
  expect(() => codec<Payment>().encode(input)).toThrow(fault);
  expect(outcome(schema<Payment>(), { ...input, card: 4 })).toEqual([
    "card: expected string, got number",
    fault,
  ]);

  type Trip =
    | { from: { city: string }; to: { city: string } }
    | { from: { city: string; zip: string }; to: { city: string; zip: string | null } };
  const trip = (zip) => ({ from: { city: "a", zip: null }, to: { city: "b", zip } });
  expect(outcome(schema<Trip>(), trip("1"))).toEqual(["from.zip: expected string, got null"]);
  expect(outcome(schema<Trip>(), trip(null))).toStrictEqual({ from: { city: "a" }, to: { city: "b" } });
});
