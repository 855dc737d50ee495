/** One `record<T>()` in a module. */
export interface RecordInfo {
  /** The const that holds it, if any. */
  name: string | undefined;
  /** `T` as it is written. */
  type: string;
  /** From 1. */
  line: number;
  /** From 1. */
  column: number;
  /** The field names, in field order. */
  fields: string[];
  optionalFields: string[];
  layout: "fixed" | "sparse";
  reason: string;
  /** Whether one field more, or one fewer, would change the layout. */
  nearThreshold: boolean;
}

/** What Babel's `metadata.recordMacro` holds after an expansion. */
export interface Metadata {
  /** The other files that the output rests on, as absolute paths. */
  dependencies: string[];
  records: RecordInfo[];
}
