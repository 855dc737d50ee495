import { record } from "record.macro";
import type { Child } from "./types";

record<Pick<{ child: Child }, "child">["child"]>();
