import type { Absent } from "react";

export interface Child extends Absent { x: 1 }
