// The helpers that emitted code calls. They are the same for every type, and import nothing from outside this folder.
//
// A module gets them by import or as copies, which `scripts/build-runtime.js` prepares. So each name is unique in
// the whole folder, and the top level of a file has only functions, types, and constants that are one literal.
export * from "./nullable";
export * from "./paths/steps";
export * from "./paths/write";
export * from "./record/by-name";
export * from "./record/patch";
export * from "./record/reflection";
export * from "./values";
export * from "./depth";
export * from "./patterns";
export * from "./equals/collections";
export * from "./equals/data";
export * from "./equals/leaves";
export * from "./equals/tables";
export * from "./codec";
export * from "./convert/bigints";
export * from "./convert/built-ins";
export * from "./convert/choices";
export * from "./convert/dates";
export * from "./convert/faults";
export * from "./convert/hooks";
export * from "./convert/json";
export * from "./convert/objects";
export * from "./convert/once";
export * from "./convert/primitives";
export * from "./convert/run";
export * from "./convert/tables";
export * from "./convert/trials";
export * from "./form/entries";
export * from "./form/lists";
export * from "./form/values";
export * from "./schema/json-schema";
export * from "./schema/members";
export * from "./schema/validate";
export * from "./convert/outcomes";
export * from "./schema/blanks";
export * from "./schema/formats";
export * from "./schema/messages";
export * from "./schema/rules";
export * from "./form/checks";
