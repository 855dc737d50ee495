import { codec } from "record.macro";

interface User {
  /** @as */
  id: number;
}

export const User = codec<User>();
