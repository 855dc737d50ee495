import type { TypeQuery, TypeRequest, TypeResponse } from "../../model/query";
import { normalize } from "../paths";
import { identityAt, now } from "../programs/file-stamps";
import type { EarlyAnswer } from "./messages";
import { unpack } from "./pack";

const spell = (queries: TypeQuery[]): string =>
  queries
    .map(({ start, end, want, customs = [] }) => [
      start,
      end,
      want,
      ...customs.flatMap((one) => [one.start, one.end]),
    ])
    .join(";");

/** The answers that were read ahead, until their modules are compiled. */
export class EarlyAnswers {
  private readonly answers = new Map<string, EarlyAnswer>();
  private readonly sweptUntil = new Map<string, number>();

  add(project: string, until: number, answers: EarlyAnswer[]): void {
    this.sweptUntil.set(project, until);
    for (const answer of answers) this.answers.set(answer.request.filename, answer);
  }

  forget(filename: string): void {
    this.answers.delete(normalize(filename));
  }

  clear(): void {
    this.answers.clear();
  }

  /** The answer, if it was for this very text and these queries, and the disk still agrees. Each is offered once. */
  take(request: TypeRequest): TypeResponse | undefined {
    const file = normalize(request.filename);
    const early = this.answers.get(file);
    if (!early) return undefined;
    this.answers.delete(file);
    const holds =
      early.request.text === request.text &&
      early.request.tsconfig === request.tsconfig &&
      spell(early.request.queries) === spell(request.queries) &&
      now() < (this.sweptUntil.get(early.project) ?? 0) &&
      early.stamps.every(([path, identity]) => identityAt(path) === identity);
    return holds ? (unpack(early.response) as TypeResponse) : undefined;
  }
}
