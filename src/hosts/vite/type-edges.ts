// Tells Vite's dev server what an expansion rests on. `addWatchFile` would make each file an import, and frameworks
// that load a module's imports ahead of time would compile it, with all the server code that it leads to.
// So the edges here lead only from the file to the modules that read it, which is the way that a change travels.
import path from "node:path";
import { normalize } from "../../checker/shared/paths";

interface ModuleNode {
  id: string | null;
  importers: Set<ModuleNode>;
}

export interface Environment {
  moduleGraph?: {
    getModuleById(id: string): ModuleNode | undefined;
    getModulesByFile(file: string): Set<ModuleNode> | undefined;
    createFileOnlyEntry(file: string): ModuleNode;
    invalidateModule(module: ModuleNode): void;
  };
}

export interface DevServer {
  config: { root: string };
  watcher: { add(file: string): void; on(event: "unlink", listen: (file: string) => void): void };
  /** From Vite 6. */
  environments?: Record<string, Environment>;
}

export class TypeEdges {
  /** A framework may give one plugin to several servers. */
  private readonly servers = new WeakMap<Environment, DevServer>();

  serve(server: DevServer): void {
    const environments = Object.values(server.environments ?? {});
    for (const environment of environments) this.servers.set(environment, server);
    // Vite follows the edges of a deleted file only for a hot update, and Vitest has none.
    server.watcher.on("unlink", (file) => {
      for (const { moduleGraph } of environments)
        for (const entry of moduleGraph?.getModulesByFile(normalize(file)) ?? [])
          moduleGraph?.invalidateModule(entry);
    });
  }

  /** Says whether it could: a build has no such graph. */
  add(environment: Environment | undefined, id: string, files: string[]): boolean {
    const server = environment && this.servers.get(environment);
    const graph = environment?.moduleGraph;
    const reader = server && graph?.getModuleById(id);
    if (!server || !graph || !reader) return false;
    for (const file of files) {
      const entry = graph.createFileOnlyEntry(file);
      // Nuxt follows importers only from a node that has an id.
      entry.id ??= file;
      if (entry.importers.size === 0 && !file.startsWith(path.posix.join(server.config.root, "/")))
        server.watcher.add(file);
      entry.importers.add(reader);
    }
    return true;
  }
}
