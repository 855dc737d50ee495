import path from "node:path";
import type { BabelFile, types as T } from "@babel/core";
import { readTypes } from "../checker";
import { Refusal } from "../errors";
import type { Span, TypeQuery, TypeResponse } from "../model/query";
import type { Settings } from "../options";
import type { Uses } from "../uses";
import { valuesOf } from "../uses/use";

/** Puts all of a module's questions to the checker at once. */
export function askChecker(file: BabelFile, { sources, uses }: Uses, settings: Settings): TypeResponse {
  if (sources.length === 0) return { answers: [], dependencies: [] };
  const values = uses.flatMap(valuesOf);
  const needsDetails = new Set(
    values.filter(({ member = "fields" }) => member === "fields").map(({ source }) => source),
  );
  const queries = sources.map((source): TypeQuery => {
    const spanOf = ({ start, end }: T.Node): Span => {
      if (typeof start === "number" && typeof end === "number" && end <= file.code.length)
        return { start, end };
      throw new Refusal(
        source.call,
        "This type is not in the text that Babel was given. Pass the source along with its AST.",
      );
    };
    const span = spanOf(source.type);
    if (source.macro === "record") return { ...span, want: needsDetails.has(source) ? "details" : "record" };
    if (source.macro === "equals") return { ...span, want: "equality" };
    const customs = source.conversion.customs.map(({ type }) => spanOf(type));
    const want = source.macro === "codec" ? "json" : source.conversion.jsonSchema ? "documented" : "schema";
    return customs.length > 0 ? { ...span, want, customs } : { ...span, want };
  });
  const cwd = file.opts.cwd ?? process.cwd();
  const syntax = file.opts.parserOpts?.plugins ?? [];
  const request = {
    filename: path.resolve(cwd, file.opts.filename ?? "unnamed"),
    text: file.code,
    jsx: syntax.includes("jsx"),
    tsconfig: settings.tsconfig && path.resolve(cwd, settings.tsconfig),
    locatesFields: settings.collect && true,
    queries,
  };
  // A kept answer outlives an edit that only moves a field.
  const cache = !request.locatesFields && settings.cache;
  return readTypes(request, typeof cache === "string" ? path.resolve(cwd, cache) : cache);
}
