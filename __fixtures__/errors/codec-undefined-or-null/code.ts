import { codec } from "record.macro";

codec<(string | undefined)[] | (number | null)[]>();
