import type { RecordModel } from "./record";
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

export interface TypeQuery {
  /** Where the type argument stands in `text`. */
  start: number;
  end: number;
  /** `"details"` is a record with each field's `detail`. */
  want: "record" | "details" | "shape";
}

export type TypeAnswer = { record: RecordModel } | { shape: Shape } | { problem: string };

export interface TypeResponse {
  /** One for each query. */
  answers: TypeAnswer[];
  /** The other files that the answers rest on. */
  dependencies: string[];
}
