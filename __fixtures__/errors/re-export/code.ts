import { chain } from "record.macro";

export { chain };
