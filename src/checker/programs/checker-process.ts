import type { ChildProcess } from "node:child_process";
import { serverFS } from "typescript/fs";
import * as ts from "typescript/sync";
import type { Observations } from "../disk/observations";

/** The native checker. It reads the disk itself, and reports each folder before it looks into it. */
export class CheckerProcess {
  readonly api: ts.API;
  private observer: Observations | undefined;

  constructor() {
    const reportAs =
      (kind: "folder" | "tree") =>
      (folder: string): typeof serverFS.useOS => {
        this.observer?.addFolder(kind, folder);
        return serverFS.useOS;
      };
    // A report of each file would double the time that a program takes to open. Folders tell as much.
    this.api = new ts.API({
      cwd: process.cwd(),
      fs: {
        directoryExists: reportAs("folder"),
        getAccessibleEntries: reportAs("tree"),
        fileExists: serverFS.useOS,
        readFile: serverFS.useOS,
        realpath: serverFS.useOS,
        stat: serverFS.useOS,
        writeFile: serverFS.useOS,
        removeFile: serverFS.useOS,
      },
    });
  }

  /** The client keeps this to itself. Its version is pinned, and a test holds it to this. */
  get child(): ChildProcess {
    return (this.api as unknown as { client: { channel: { child: ChildProcess } } }).client.channel.child;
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
      this.observer = undefined;
      observer.settle(readAt);
    }
  }
}
