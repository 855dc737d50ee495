import { record } from "record.macro";

/** @sparse @fixed */
interface User {
  id: number;
}

record<User>();
