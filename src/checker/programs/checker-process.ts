import { type FileSystemCallbacks, serverFS } from "typescript/fs";
import * as ts from "typescript/sync";
import type { Observations } from "../disk/observations";

const useOS: typeof serverFS.useOS = serverFS.useOS;

/** A native checker that reads the disk itself, and first calls any of `reports` that applies. */
function start(reports: Partial<FileSystemCallbacks>): ts.API {
  const silent: FileSystemCallbacks = {
    directoryExists: useOS,
    getAccessibleEntries: useOS,
    fileExists: useOS,
    readFile: useOS,
    realpath: useOS,
    stat: useOS,
    writeFile: useOS,
    removeFile: useOS,
  };
  return new ts.API({ cwd: process.cwd(), fs: { ...silent, ...reports } });
}

const reportTo =
  (listener: (path: string) => void) =>
  (path: string): typeof useOS => {
    listener(path);
    return useOS;
  };

/** The files that the checker read for a tsconfig, and those that it only looked for. */
export interface ConfigFiles {
  read: string[];
  sought: string[];
}

export class CheckerProcess {
  private observer: Observations | undefined;
  // A report of each file would double the time that a program takes to open. Folders tell as much.
  readonly api = start({
    directoryExists: reportTo((folder) => this.observer?.addFolder("folder", folder)),
    getAccessibleEntries: reportTo((folder) => this.observer?.addFolder("tree", folder)),
  });
  /** A second checker, which does report each file. It reads only tsconfigs, and ends with `observing`. */
  private configReader: ts.API | undefined;
  private configFiles: ConfigFiles = { read: [], sought: [] };

  filesOfConfig(file: string): ConfigFiles {
    this.configFiles = { read: [], sought: [] };
    this.configReader ??= start({
      readFile: reportTo((name) => this.configFiles.read.push(name)),
      fileExists: reportTo((name) => this.configFiles.sought.push(name)),
    });
    this.configReader.parseConfigFile(file);
    return this.configFiles;
  }

  /** Throws unless the process is there to answer. */
  ping(): void {
    this.api.parseCommandLine([]);
  }

  get isRunning(): boolean {
    try {
      this.ping();
      return true;
    } catch {
      return false;
    }
  }

  /** Runs `work`, and notes in `observer` the folders that it makes the checker look for. */
  observing<V>(observer: Observations, work: (readAt: number) => V): V {
    const readAt = Date.now();
    this.observer = observer;
    try {
      return work(readAt);
    } finally {
      this.configReader?.close();
      this.observer = this.configReader = undefined;
      observer.settle(readAt);
    }
  }
}
