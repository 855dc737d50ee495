import { setIn } from "record.macro";

setIn(user, (u) => u.list.at(0).name, "Ada");
