// Finds a module's answers in the cheapest place that has them: read ahead, on disk, or with the checker.
import type { TypeRequest, TypeResponse } from "../model/query";
import { Answers, keyOf } from "./cache/answers";
import { defaultCacheFor } from "./cache/location";
import { unpack } from "./cache/pack";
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

export function readTypes(request: TypeRequest, option: CacheOption): TypeResponse {
  const file = normalize(request.filename);
  // In the middle of a large build, not everything is checked for each module. One that comes again starts a new build.
  if (askedInBuild.has(file)) {
    askedInBuild.clear();
    Answers.startRebuild();
    isRebuild = true;
  }
  askedInBuild.add(file);

  const key = keyOf(request, nearestConfig(request));
  const early = isRebuild ? undefined : client?.takeEarly(file, key);
  if (early) return early;
  const cache = option === true ? defaultCacheFor(file) : option || undefined;
  const kept = Answers.in(cache)?.find(request, key);
  if (kept) return kept;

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
