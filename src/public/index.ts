// What users import. This folder loads no compiler code, so it is safe in a browser bundle.
export * from "./chain";
export * from "./codec";
export * from "./equals";
export * from "./field";
export { Nullable } from "./nullable";
export * from "./record";
export * from "./schema";
export type { Check, Issue } from "./standard";
