import { chain } from "record.macro";

chain(user, (u) => u.first + u.last);
