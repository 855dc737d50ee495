import { codec } from "record.macro";

interface User {
  id: number;
  /** @as id */
  key: string;
}
codec<User>();
