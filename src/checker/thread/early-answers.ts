import type { TypeResponse } from "../../model/query";
import { unpack } from "../cache/pack";
import { holds } from "../disk/facts";
import { now } from "../disk/sweeps";
import type { EarlyAnswer } from "./messages";

/** The answers that were read ahead, until their modules are compiled. */
export class EarlyAnswers {
  private readonly answers = new Map<string, EarlyAnswer>();
  private readonly sweptUntil = new Map<string, number>();

  add(project: string, until: number, answers: EarlyAnswer[]): void {
    this.sweptUntil.set(project, until);
    for (const answer of answers) this.answers.set(answer.file, answer);
  }

  forget(file: string): void {
    this.answers.delete(file);
  }

  clear(): void {
    this.answers.clear();
  }

  /** The answer, if it was for the request that has this key, and the disk still agrees. Each is offered once. */
  take(file: string, key: string): TypeResponse | undefined {
    const early = this.answers.get(file);
    this.answers.delete(file);
    const isTrue =
      early?.key === key && now() < (this.sweptUntil.get(early.project) ?? 0) && early.facts.every(holds);
    return isTrue ? (unpack(early.response) as TypeResponse) : undefined;
  }
}
