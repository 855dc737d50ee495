import { record } from "record.macro";

interface A extends Missing { x: 1 }
record<A>();
