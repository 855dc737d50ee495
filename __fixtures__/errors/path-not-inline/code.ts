import { chain } from "record.macro";

chain(user, getName);
