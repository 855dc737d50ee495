/** @jsx h */
"use client";
import { record, type Descriptor } from "record.macro";

const h = (tag: string, props: object) => [tag, props];
const Props = record<{ id: string; title?: string }>({ layout: "sparse" });
const view = (title?: string) => <a {...Props.make({ title, id: "é😀" })} />;
export const views = [view(), view("t")];
