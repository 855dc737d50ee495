import { codec } from "record.macro";

codec<{ page: number[] & { total: number } }>();
