// Finds a module's answers in the cheapest place that has them: read ahead, on disk, or with the checker.
import type { TypeAnswer, TypeRequest, TypeResponse } from "../model/query";
import { Answers, keyOf } from "./cache/answers";
import { defaultCacheFor } from "./cache/location";
import { unpack } from "./cache/pack";
import { findResult, keepResult } from "./cache/results";
import { nearestConfig, normalize } from "./paths";
import { type Client, startClient } from "./thread/client";
import type * as Orders from "./thread/orders";

/** An absolute folder, or whether to use the default one. */
export type CacheOption = string | boolean;

const askedInBuild = new Set<string>();
/** Stays set until the checker's side has been told. */
let isRebuild = false;
let client: Client | undefined;
let hasTriedWorker = false;
let last: { request: TypeRequest; response: TypeResponse; cache: string | undefined } | undefined;

export function readTypes(request: TypeRequest, option: CacheOption): TypeResponse {
  const file = normalize(request.filename);
  noticeRebuild(file);
  askedInBuild.add(file);
  const key = keyOf(request, nearestConfig(request));
  const cache = cacheFor(file, option);
  const early = isRebuild ? undefined : client?.takeEarly(file, key);
  const response = early ?? Answers.in(cache)?.find(request, key) ?? askChecker(request, cache);
  last = { request, response, cache };
  return response;
}

/**
 * What was kept for a module that was compiled from the same `inputs`, if its types are as they were then. It never
 * starts a checker.
 */
export function recall(filename: string, inputs: string, option: CacheOption): string | undefined {
  const file = normalize(filename);
  const kept = Answers.in(cacheFor(file, option));
  noticeRebuild(file);
  const answersTo = (request: TypeRequest): TypeAnswer[] | undefined =>
    kept?.find(request, keyOf(request, nearestConfig(request)))?.answers;
  const value = kept && findResult(kept.store, filename, inputs, answersTo);
  if (value) askedInBuild.add(file);
  return value;
}

/** To be called before a module is compiled. What it gives is called afterwards, and keeps `value` for `recall`. */
export function prepareToKeep(filename: string, inputs: string): (value: string) => void {
  const before = last;
  return (value) => {
    if (last === before || last?.request.filename !== filename) return;
    const store = Answers.in(last.cache)?.store;
    if (store) keepResult(store, inputs, { value, request: last.request, answers: last.response.answers });
  };
}

/** In the middle of a large build, not everything is checked for each module. One that comes again starts a new build. */
function noticeRebuild(file: string): void {
  if (!askedInBuild.has(file)) return;
  askedInBuild.clear();
  Answers.startRebuild();
  isRebuild = true;
}

const cacheFor = (file: string, option: CacheOption): string | undefined =>
  option === true ? defaultCacheFor(file) : option || undefined;

function askChecker(request: TypeRequest, cache: string | undefined): TypeResponse {
  const order = { request, cache, isRebuild };
  isRebuild = false;
  if (!hasTriedWorker) client = startClient();
  hasTriedWorker = true;
  const response = client?.read(order);
  if (response) return response;
  // Without a worker, this thread asks for itself, one module at a time.
  client = undefined;
  return unpack((require("./thread/orders") as typeof Orders).carryOut(order)) as TypeResponse;
}
