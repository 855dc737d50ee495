import type { CSSProperties } from "react";
import { type Descriptor, record, type Sealed } from "record.macro";
import { exact } from "../support/exact";

type Idle = { status: "idle"; tries: number; label?: string };
type Busy = { status: "busy"; tries: number; since: Date; note?: string };
type Done = { status: "done"; tries: number; id: number };
type State = Idle | Busy | Done;
const State = record<State>();
declare const state: State;
declare const since: Date;
declare const maybe: number | undefined;
declare const either: "idle" | "done";

const busy = State.make({ since, status: "busy", tries: 0, note: undefined });
exact<Busy>()(busy);
exact<State>()(State.make(state));
exact<State[]>()([state].map(State.make));
exact<State>()(State.make({ status: either, tries: 0, id: 1 }));
const row = { status: "done" as const, tries: 1, id: 1, password: "" };
exact<Done>()(State.make(row));
// @ts-expect-error a field of the member is missing
State.make({ status: "done", tries: 0 });
// @ts-expect-error a field of another member
State.make({ status: "done", tries: 0, id: 1, since });
// @ts-expect-error no such member
State.make({ status: "lost", tries: 0 });
// @ts-expect-error one of the two members needs an id
State.make({ status: either, tries: 0 });

// Within a member.
exact<Busy>()(State.update(busy, { note: "n" }));
exact<Busy>()(State.update(busy, { note: undefined, tries: 1 }));
exact<Busy>()(State.update(busy, {}));
exact<Busy>()(State.update(busy, { status: "busy" }));
if (state.status === "done") exact<Done>()(State.update(state, { id: 2 }));
if (state.status !== "idle") exact<Busy | Done>()(State.update(state, { tries: 2 }));
exact<State>()(State.update(state, { tries: 1 }));
// @ts-expect-error not every member has it
State.update(state, { note: "n" });
// @ts-expect-error a field of another member
State.update(busy, { id: 1 });
// @ts-expect-error a required field cannot become undefined
State.update(state, { tries: maybe });
// @ts-expect-error nor in a narrowed value
State.update(busy, { tries: maybe });

// A change of member. Every member has `tries`, so it comes along.
exact<Done>()(State.update(state, { status: "done", id: 1 }));
exact<Done>()(State.update(busy, { status: "done", id: 1, tries: 2 }));
exact<Idle>()(State.update(state, { status: "idle" }));
exact<State>()(State.update(busy, state));
exact<State>()(State.update(state, maybe ? { status: "done", id: maybe } : { status: "idle" }));
// @ts-expect-error the new member needs an id
State.update(state, { status: "done" });
// @ts-expect-error also from a narrowed value
State.update(busy, { status: "done" });
// @ts-expect-error one of the two members needs an id
State.update(state, { status: either });
// @ts-expect-error the id cannot be undefined
State.update(state, { status: "done", id: maybe });
// @ts-expect-error nor can a field that would have come along
State.update(state, { status: "done", id: 1, tries: maybe });
// @ts-expect-error a field of the old member
State.update(busy, { status: "done", id: 1, since });

exact<Busy>()(State.merge(busy, { tries: maybe }));
exact<State>()(State.merge(state, { tries: maybe }));
exact<Done>()(State.merge(state, { status: "done", id: 1, tries: maybe }));
exact<State>()(State.merge(busy, state));
// @ts-expect-error the new member needs an id
State.merge(state, { status: "done" });
// @ts-expect-error which `undefined` does not give
State.merge(state, { status: "done", id: maybe });
// @ts-expect-error not every member has it
State.merge(state, { note: "n" });

export const setField = <K extends keyof Busy>(key: K, value: Busy[K]): Busy =>
  State.update(busy, { [key]: value });

exact<readonly ("status" | "tries")[]>()(State.keys);
exact<(number | string | Date)[]>()(State.values(state));
for (const entry of State.entries(state)) if (entry[0] === "since") exact<Date>()(entry[1]);
const firstOf = <T>(of: Descriptor<T>, values: T[]): T | undefined => values.map(of.make)[0];
exact<State | undefined>()(firstOf(State, []));
export const general: Descriptor<State> = State;

// Several tags, and a field whose type differs between members.
type Found = { ok: true; body: string };
type Missing = { ok: false; code: 404; body?: null };
type Broken = { ok: false; code: 500 | 503; retry: boolean };
const Reply = record<Found | Missing | Broken>();
declare const reply: Found | Missing | Broken;
exact<Broken>()(Reply.make({ ok: false, code: 503, retry: true }));
exact<Missing>()(Reply.update(reply, { ok: false, code: 404, body: undefined }));
// @ts-expect-error the text of a `Found` would come along
Reply.update(reply, { ok: false, code: 404 });
// @ts-expect-error the record may be a `Found`
Reply.update(reply, { code: 500, retry: true });

type Result<V> = { ok: true; value: V } | { ok: false; error: string };
export function attempt<V>(value: V, old: Result<V>): Result<V>[] {
  const Result = record<Result<V>>();
  return [
    Result.make({ ok: true, value }),
    Result.update(old, { ok: false, error: "" }),
    Result.update(old, { ok: true, value }),
  ];
}

const Locked = record<Sealed<Idle | Done>>();
const locked = Locked.make({ status: "idle", tries: 0 });
exact<Sealed<Done>>()(Locked.update(locked, { status: "done", id: 1 }));
// @ts-expect-error a literal is not sealed
Locked.update({ status: "idle", tries: 0 }, { tries: 1 });

// Open types.
type Style = CSSProperties & { [name: `--${string}`]: string };
const Style = record<Style>();
declare const gap: string | undefined;
const style = Style.make({ margin: 0, "--gap": gap });
exact<Style>()(style);
Style.update(style, { "--gap": undefined, "--tint": "red", color: "red" });
Style.update(style, { [`--${gap}`]: "4px" });
Style.merge(style, { "--gap": gap });
// @ts-expect-error the signature does not admit it
Style.make({ gap2: "4px" });
// @ts-expect-error nor in a patch
Style.update(style, { "-gap": "4px" });
// @ts-expect-error the wrong type
Style.update(style, { "--gap": 4 });

const Counts = record<{ total: number; [name: string]: number }>();
const counts = Counts.make({ total: 1, cats: maybe });
Counts.update(counts, { cats: undefined, total: 2 });
// @ts-expect-error a named field is still required
Counts.make({ cats: 1 });
// @ts-expect-error and cannot become undefined
Counts.update(counts, { total: maybe });
// @ts-expect-error nor in `make`
Counts.make({ total: maybe });
