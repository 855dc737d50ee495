import { codec } from "record.macro";

codec<{ items: { price: Missing }[] }>();
