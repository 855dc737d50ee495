import path from "node:path";
import type { BabelFile } from "@babel/core";
import { readTypes } from "../checker";
import { Refusal } from "../errors";
import type { TypeQuery, TypeResponse } from "../model/query";
import type { Settings } from "../options";
import type { Uses } from "../uses";

/** Puts all of a module's questions to the checker at once. */
export function askChecker(file: BabelFile, { sources, uses }: Uses, settings: Settings): TypeResponse {
  if (sources.length === 0) return { answers: [], dependencies: [] };
  const values = uses.flatMap((use) =>
    use.kind === "declarator" ? use.kept.map(({ value }) => value) : use.kind === "path" ? [] : [use.value],
  );
  const needsDetails = new Set(
    values.filter(({ member = "fields" }) => member === "fields").map(({ source }) => source),
  );
  const queries = sources.map((source): TypeQuery => {
    const { start, end } = source.type;
    if (typeof start !== "number" || typeof end !== "number" || end > file.code.length) {
      throw new Refusal(
        source.call,
        "This type is not in the text that Babel was given. Pass the source along with its AST.",
      );
    }
    return {
      start,
      end,
      want:
        source.macro === "codec"
          ? "json"
          : source.macro === "equals"
            ? "equality"
            : needsDetails.has(source)
              ? "details"
              : "record",
    };
  });
  const cwd = file.opts.cwd ?? process.cwd();
  const syntax = file.opts.parserOpts?.plugins ?? [];
  return readTypes({
    filename: path.resolve(cwd, file.opts.filename ?? "unnamed"),
    text: file.code,
    jsx: syntax.includes("jsx"),
    tsconfig: settings.tsconfig && path.resolve(cwd, settings.tsconfig),
    queries,
  });
}
