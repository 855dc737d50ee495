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
  queries: TypeQuery[];
}

/** Where a type argument stands in `text`. */
export interface Span {
  start: number;
  end: number;
}

export interface TypeQuery extends Span {
  /** `"details"` is a record with each field's `detail`. `"json"` and `"equality"` are shapes. */
  want: "record" | "details" | "json" | "equality";
  /** For `"json"`: the `U` of each `custom<U>()` in the call's options. */
  customs?: Span[];
}

export type TypeAnswer = { record: RecordAnswer } | { shape: Shape } | { problem: string };

export interface TypeResponse {
  /** One for each query. */
  answers: TypeAnswer[];
  /** The other files that the answers rest on. */
  dependencies: string[];
}
