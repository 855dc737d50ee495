// What `record.macro/rules` is at run time. A tool that only strips types keeps `import { Min }` if it lacks `type`,
// and an import of a name that does not exist would stop the module.
export const Min = undefined;
export const Max = undefined;
export const Above = undefined;
export const Below = undefined;
export const Int = undefined;
export const Email = undefined;
export const Url = undefined;
export const Uuid = undefined;
export const Pattern = undefined;
export const Trim = undefined;
export const LowerCase = undefined;
