// Tells one state of a file or a folder from another, without reading it.
import type fs from "node:fs";
import { statOf } from "../shared/paths";

/** Stands for an identity or a value that proves nothing. Nothing on disk matches it. */
export const UNSURE = "?";

/** No tool can set the time of a change, so this differs even after an edit that keeps the size and `mtime`. */
const identityOf = (stats: fs.Stats | undefined): string =>
  stats ? `${stats.mtimeMs}:${stats.ctimeMs}:${stats.size}:${stats.ino}` : "";

/** It is empty where there is nothing. */
export const identityAt = (path: string): string => identityOf(statOf(path));

/** The identity of `path`, if what was read from it since `readAt` is sure to be what it holds under that identity. */
export function stampOf(path: string, readAt: number): string {
  const stats = statOf(path);
  // File clocks tick every few milliseconds; on some file systems, every two seconds.
  const tick = stats && stats.ctimeMs % 1000 === 0 ? 2000 : 20;
  const isRacy = stats !== undefined && stats.ctimeMs > readAt - tick && stats.ctimeMs < Date.now() + tick;
  return isRacy ? UNSURE : identityOf(stats);
}
