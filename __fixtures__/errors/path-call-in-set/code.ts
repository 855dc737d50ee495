import { setIn } from "record.macro";

setIn(user, (u) => u.list.filter(isAdmin)[0].name, "Ada");
