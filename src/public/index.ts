// What users import. This folder loads no compiler code, so it is safe in a browser bundle.
export * from "./chain";
export * from "./deep";
export * from "./field";
export { Nullable } from "./nullable";
export * from "./record";
