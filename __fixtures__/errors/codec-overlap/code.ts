import { codec } from "record.macro";

codec<{ when: string | Date }>();
