import { codec, record, type Sealed } from "record.macro";

/** @sparse */
interface Data { id: number; note?: string }
export type Account = Sealed<Data>;
const Account = record<Account>();

export const made = Account.make({ id: 1 });
export const keys = Account.keys;
export const decoded = codec<Account>().decode({ id: 2 });
