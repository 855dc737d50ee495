// What the parts of a description hand each other.

/** Converts `input`, which is under `key` of `parent`. A faulty value is reported, and is then `undefined`. */
export type Read<Input = unknown, Result = unknown> = (
  input: Input,
  parent: Link,
  key?: Key,
) => Result | undefined;

/** Picks the function that reads `input`. */
export type Choose = (input: unknown, parent: Link) => Read;

/** Gives the description of a type, which it builds on the first call. */
export type Describe = () => Read;

export type Test<Input = unknown> = (input: Input, parent: Link) => unknown;

export type Key = string | number;

/** Links up to the function that is told of each fault. */
export type Path = Report | { parent: Path; key?: Key };
export type Report = (fault: Fault) => void;

export interface Link {
  parent: Path;
  key?: Key;
  /** How many objects and lists lie above. */
  depth: number;
  run: Run;
}

/** The state of one call. */
export interface Run {
  hooks?: Hooks;
  /** Calls `read` where one object may be met many times, and remembers the result. */
  once?: (read: Read, input: unknown, parent: Link, key?: Key) => unknown;
  visits?: number;
  /** The objects that a fast path has met in large input. */
  seen?: Set<unknown>;
  results?: Memory<unknown>;
  outcomes?: Memory<Outcome>;
  weights?: Map<unknown, number>;
  /** What `covers` has found, with and without the `null`s. */
  covered?: Map<unknown, Map<unknown, boolean>>[];
}

/** The user's own expressions from the options, by name. */
export type Hooks = Record<string, unknown>;

/** Picks one of them. A description is built once, and they may differ from call to call. */
export type Hook<Value> = (hooks: Hooks | undefined) => Value;

/** For each function, what it made of each input. */
export type Memory<Made> = Map<Read, Map<unknown, Made>>;

export interface Fault {
  code: string;
  path: Key[];
  message: string;
  /** The `N` of a rule such as `Min`, and what it bounds. They are there only if the user can see them. */
  limit?: number | bigint;
  subject?: string;
  /** Inside a trial, a failed outcome further down is passed up whole. */
  cause?: Outcome;
}

/** What came of trying one function on one input. */
export interface Outcome {
  /** The top of its paths, until it is finished. */
  top: Link | undefined;
  /** As much as could be converted. */
  result: unknown;
  faults: Fault[];
  /** How many keys down the first fault lies. */
  reach: number;
  /** How many values of the input it declares, but found wrong. */
  misread: number;
  /** Whether the input is of its type, and has no fault but from a rule or a check. */
  isOfType?: boolean;
  /** The answers of `dropsFaults` for each result, without and with `countsNull`. */
  dropped?: Map<unknown, boolean>[];
}

/** What the descriptions of a union's members do not show. */
export interface Traits {
  /** Where the members are all objects, the test for one. */
  isObject?: (input: unknown) => boolean;
  /** Each key of the input that is renamed in some member, with its name in the result. */
  renames?: [from: string, to: string][];
  /** A `null` can be read as absent and leave no key, so it cannot be told from one that was dropped. */
  omitsNull?: boolean;
  /** For stored data: a `null` is a damaged value of the member that declares all the rest of the input too. */
  suspectsNull?: boolean;
  /** An `unknown` keeps an instance of a class as it is, where another member would copy some of its fields. */
  keepsInstances?: boolean;
  /** A `null` in a result may have been a blank. */
  hasBlanks?: boolean;
  /** Under `blanks`, a group of untouched inputs is no data. */
  unlessUntouched?: (value: unknown, keepsNull: boolean, needsText: boolean) => unknown;
  /** A key that is a tag in some members, with its values in each. */
  tag?: { key: string; values: (unknown[] | undefined)[]; expected: string };
  /** The functions that write the winner, where they add a `null` for each absent field, which is no data. */
  writers?: Read[];
}
