/** The fields of a record, or of one member of a union, and how they are laid out. */
export interface LayoutInfo {
  /** The field names, in field order. For a union, those that every member has. */
  fields: string[];
  optionalFields: string[];
  /** For an open type, the key type of each index signature. */
  otherKeys?: string[];
  layout: "fixed" | "sparse";
  reason: string;
  /** Whether one field more, or one fewer, would change the layout. */
  nearThreshold: boolean;
}

export interface MemberInfo extends LayoutInfo {
  /** What tells it from the other members, such as `status: "busy"`. */
  tags: string;
}

/** One call of a macro that takes a type. */
export interface CallInfo {
  /** The const that holds it, if any. */
  name: string | undefined;
  /** `T` as it is written. */
  type: string;
  /** From 1. */
  line: number;
  /** From 1. */
  column: number;
  /** What it was compiled for, once `"auto"` is decided. */
  optimize: "speed" | "size";
}

/** One `record<T>()` in a module. */
export interface RecordInfo extends CallInfo, LayoutInfo {
  /** Only for a tagged union. */
  members?: MemberInfo[];
}

/** One `schema<T>()` or `codec<T>()` in a module. It has a layout if `T` is one object type. */
export interface ConverterInfo extends CallInfo, Partial<LayoutInfo> {
  macro: "schema" | "codec";
  /** What it reads. */
  from: string;
}

/** What Babel's `metadata.recordMacro` holds after an expansion. */
export interface Metadata {
  /** The other files that the output rests on, as absolute paths. */
  dependencies: string[];
  records: RecordInfo[];
  converters: ConverterInfo[];
}

/** An error or a warning, as `record-macro check` tells of it. */
export interface Diagnostic {
  /** From 1. */
  line: number;
  /** From 1. */
  column: number;
  severity: "error" | "warning";
  message: string;
}

export type OnDiagnostic = (diagnostic: Diagnostic) => void;
