import { record } from "record.macro";

console.log(record);
