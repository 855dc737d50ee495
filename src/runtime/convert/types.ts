// What the functions of `encode`, `decode` and `validate` hand each other.

/** Converts `input`, which is under `key` of `parent`. A faulty value is reported, and is then `undefined`. */
export type Read<Input = unknown> = (input: Input, parent: Path, key?: Key) => unknown;

export type Key = string | number;

/** Links up to the function that is told of each fault. */
export type Path = Report | Link;
export type Report = (fault: Fault) => void;

export interface Link {
  parent: Path;
  key?: Key;
  /** How many levels of unbounded data lie above. */
  depth?: number;
  /** Only a type that needs it hands it down. */
  run?: Run;
}

/** The state of one call. */
export interface Run {
  /** The user's own expressions from the options, by name. */
  hooks?: Hooks;
  /** Calls `read`, for data that can be nested without bound and for a list inside a list. It may remember the result. */
  once?: (read: Read, input: unknown, parent: Link, key?: Key) => unknown;
  visits?: number;
  results?: Memory<unknown>;
  outcomes?: Memory<Outcome>;
  weights?: Map<unknown, number>;
  covered?: Map<unknown, Map<unknown, boolean>>;
}

export type Hooks = Record<string, unknown>;

/** For each function, what it made of each input. */
export type Memory<Made> = Map<Read, Map<unknown, Made>>;

export interface Fault {
  code: string;
  path: Key[];
  message: string;
  /** The bound of a rule such as `Min`. */
  limit?: number | bigint;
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
  /** The answers of `dropsFaults` for each result, without and with `countsNull`. */
  dropped?: Map<unknown, boolean>[];
}

/** What the functions of a union's members do not show. */
export interface Traits {
  /** Each key of the input that is renamed in some member, with its name in the result. */
  renames?: [from: string, to: string][];
  /** A `null` can be read as absent and leave no key, so it cannot be told from one that was dropped. */
  omitsNull?: boolean;
  /** An `unknown` keeps an instance of a class as it is, where another member would copy some of its fields. */
  keepsInstances?: boolean;
  /** Under `blanks`, a group of untouched inputs is no data. */
  unlessUntouched?: (value: unknown, keepsNull: boolean, needsText: boolean) => unknown;
  /** A key that is a tag in some members, with its values in each. */
  tag?: { key: string; values: (unknown[] | undefined)[]; expected: string };
  /** The functions that write the winner, where they add a `null` for each absent field, which is no data. */
  writers?: Read[];
}
