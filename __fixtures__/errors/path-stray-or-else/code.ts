import { orElse } from "record.macro";

const address = orElse(user.address, blank);
