import { record } from "record.macro";

/** @sparse */
interface Tagged { a?: 1; /** @fixed */ b?: 1; c?: 1 }
type Alias = Tagged;
interface Plain { a?: 1; /** @sparse */ b?: 1; c: 1 }

export const byBuild = record<{ a?: 1; b?: 1; c?: 1 }>().make({});
export const byTypeTag = record<Alias>().make({});
export const byCall = record<Tagged>({ layout: "fixed" }).make({});
export const byCallThreshold = record<Tagged>({ threshold: 3 }).make({});
export const byCount = record<Plain>({ count: "all" }).make({ c: 1 });
export const byFieldTag = record<Plain>({ layout: "fixed" }).make({ c: 1 });
export const byFieldOption = record<Plain>({ fields: { a: { layout: "sparse" }, b: { layout: "fixed" } } }).make({ c: 1 });
