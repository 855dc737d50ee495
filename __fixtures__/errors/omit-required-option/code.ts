import { record } from "record.macro";

record<{ id: number }>({ fields: { id: { layout: "sparse" } } });
