// The helpers that emitted code calls. They are the same for every type, and import nothing from outside this folder.
//
// A module gets them by import or as copies, which `scripts/build-runtime.js` prepares. So each name is unique in
// the whole folder, and the top level of a file has only functions, types, and constants that are one literal.
export * from "./values";
export * from "./depth";
export * from "./patterns";
export * from "./equals/collections";
export * from "./equals/data";
export * from "./equals/leaves";
export * from "./equals/tables";
