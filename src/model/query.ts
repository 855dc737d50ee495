import type { RecordAnswer } from "./record";
import type { Shape } from "./shape";

/** Everything that one module asks the checker. */
export interface TypeRequest {
  /** Absolute. The file need not exist. */
  filename: string;
  text: string;
  /** Whether `text` may hold JSX, for a file whose extension is not TypeScript's. */
  jsx: boolean;
  tsconfig: string | undefined;
  /** Whether shapes and problems say where fields are declared. */
  locatesFields?: boolean;
  queries: TypeQuery[];
}

/** Where a type argument stands in `text`. */
export interface Span {
  start: number;
  end: number;
}

/** `"schema"` is `"json"` with rules, and `"documented"` is that with doc comments. */
export type ShapeWant = "json" | "schema" | "documented" | "equality";

export const wantsShape = (want: TypeQuery["want"]): want is ShapeWant =>
  want !== "record" && want !== "details";

export interface TypeQuery extends Span {
  /** `"details"` is a record with each field's `detail`. */
  want: "record" | "details" | ShapeWant;
  /** For `codec` and `schema`: the `U` of each `custom<U>()` in the call's options. */
  customs?: Span[];
}

export type TypeAnswer = { record: RecordAnswer } | { shape: Shape } | { problem: string };

export interface TypeResponse {
  /** One for each query. */
  answers: TypeAnswer[];
  /** The other files that the answers rest on. */
  dependencies: string[];
}
