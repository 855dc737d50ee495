import { equals } from "record.macro";

equals<{ id: number }>({ id: 1 });
