import { record } from "record.macro";

record<{ color?: string; [name: `--${string}`]: string }>().make({ "-gap": "4px" });
