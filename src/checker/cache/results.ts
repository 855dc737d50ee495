// Spares a host the work of compiling a module only to learn that the output is as before.
import v8 from "node:v8";
import type { TypeAnswer, TypeRequest } from "../../model/query";
import { digestOf } from "../disk/facts";
import { BUILD } from "./build";
import { pack } from "./pack";
import type { Store } from "./store";

/** What a host made of a module, and the answers that it made it from. */
export interface Result {
  value: string;
  request: TypeRequest;
  answers: TypeAnswer[];
}

interface Entry extends Omit<Result, "answers"> {
  digest: string;
}

const digestOfAnswers = (answers: TypeAnswer[]): string => digestOf(v8.serialize(pack(answers)));

/** @param inputs Stands for all that `result` comes from, but for types. */
export function keepResult(store: Store, inputs: string, { value, request, answers }: Result): void {
  const entry: Entry = { value, request, digest: digestOfAnswers(answers) };
  store.set(`result ${request.filename}`, `${BUILD} ${inputs}`, entry);
}

/** The value that was kept for `inputs`, if `answersTo` still gives what it was made from. */
export function findResult(
  store: Store,
  filename: string,
  inputs: string,
  answersTo: (request: TypeRequest) => TypeAnswer[] | undefined,
): string | undefined {
  const entry = store.get(`result ${filename}`, `${BUILD} ${inputs}`) as Entry | undefined;
  const answers = entry && answersTo(entry.request);
  return answers && digestOfAnswers(answers) === entry.digest ? entry.value : undefined;
}
