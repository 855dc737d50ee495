import { record } from "record.macro";

record<{
  /** @sparse */
  id: number;
}>();
