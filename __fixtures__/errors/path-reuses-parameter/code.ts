import { chain } from "record.macro";

chain(user, (u) => u.list[u.index]);
