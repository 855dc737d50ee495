// What users import. This folder loads no compiler code, so it is safe in a browser bundle.
export { chain, setIn, updateIn } from "./chain";
export type { PathStep } from "./chain";
export { codec, equals } from "./deep";
export type { Codec, CodecOptions, Json } from "./deep";
export type { Field, FieldKind, FieldName } from "./field";
export { Nullable } from "./nullable";
export { record } from "./record";
export type { Descriptor, Entry, Init, LayoutOptions, Patch, RecordOptions, Sealed } from "./record";
