import { record } from "record.macro";

record<any>();
