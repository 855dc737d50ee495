// Finds a module's answers on disk, or else asks the checker and keeps them.
import type { TypeRequest, TypeResponse } from "../model/query";
import { Cache, type KeptInputs } from "./cache";
import { defaultCacheFor } from "./cache/location";
import { pack, type Packed, unpack } from "./cache/pack";
import { startBuild } from "./disk/builds";
import type * as Programs from "./programs";
import { normalize, TYPESCRIPT_FILE } from "./shared/paths";

/** An absolute folder, or whether to use the default one. */
export type CacheOption = string | boolean;

/** The modules compiled since a host last said that a build starts. One that comes again may follow any change. */
const compiled = new Set<string>();
let last: { file: string; cache: Cache | undefined; inputs: KeptInputs | undefined } | undefined;

export function startHostBuild(): void {
  compiled.clear();
  startBuild();
}

export function readTypes(request: TypeRequest, option: CacheOption): TypeResponse {
  const file = normalize(request.filename);
  const cache = cacheFor(file, option);
  const [subject, identifier] = [`module ${file}`, identifierOf(request)];
  if (compiled.has(file)) startBuild();

  let { value, inputs } = cache?.find<Packed>(subject, identifier) ?? {};
  if (!value) {
    cache?.store.prepare();
    const reading = (require("./programs") as typeof Programs).askChecker(request);
    value = pack(reading.response);
    inputs = reading.inputs && cache?.keepInputs(reading.inputs);
    if (inputs) cache?.keep(subject, identifier, { value, inputs });
  }
  compiled.add(file);
  last = { file, cache, inputs };
  return unpack(value) as TypeResponse;
}

/**
 * What a host kept for a module, if its types are as they were then. It never starts a checker.
 * @param identifier Stands for all that the value comes from, but for types.
 */
export function recall(filename: string, identifier: string, option: CacheOption): string | undefined {
  const file = normalize(filename);
  if (compiled.has(file)) startBuild();
  const value = cacheFor(file, option)?.find<string>(`result ${file}`, identifier)?.value;
  if (value) compiled.add(file);
  return value;
}

/** To be called before a module is compiled. What it gives is called afterwards, and keeps `value` for `recall`. */
export function prepareToKeep(filename: string, identifier: string): (value: string) => void {
  const [file, before] = [normalize(filename), last];
  return (value) => {
    if (last !== before && last?.file === file && last.inputs)
      last.cache?.keep(`result ${file}`, identifier, { value, inputs: last.inputs });
  };
}

const cacheFor = (file: string, option: CacheOption): Cache | undefined =>
  Cache.in(option === true ? defaultCacheFor(file) : option || undefined);

function identifierOf({ filename, text, jsx, tsconfig, queries }: TypeRequest): string {
  const spelled = queries.map((query) => Object.entries(query).sort(([a], [b]) => (a < b ? -1 : 1)));
  return JSON.stringify([
    normalize(filename),
    jsx && !TYPESCRIPT_FILE.test(filename),
    tsconfig,
    spelled,
    text,
  ]);
}
