import path from "node:path";
import type * as ts from "typescript/sync";
import { remember } from "../../remember";
import type { ProjectConfig } from "./tsconfig";
import { foldersUp, inFolder } from "../shared/paths";

/**
 * Resolves imports where translated options are not enough. The checker reads the tsconfig of a referenced
 * project by itself, so that project's `baseUrl` would be lost; and classic resolution has no translation.
 * It costs a round trip for each import, so other projects go without.
 */
export function resolverFor(
  api: ts.API,
  own: ProjectConfig,
  referenced: ProjectConfig[],
): ts.ModuleResolver | undefined {
  if (!own.isClassic && !referenced.some(({ hasBaseUrl, isClassic }) => hasBaseUrl || isClassic))
    return undefined;
  const owners = new Map<string, ProjectConfig>();
  for (const config of [...referenced, own])
    for (const root of config.roots) owners.set(path.dirname(root), config);
  const resolvers = new Map<ProjectConfig, ts.ModuleResolver>();

  return api.createModuleResolver(own.options, {
    resolveModuleName(name, folder, mode, { snapshot }) {
      const config = owners.get(folder) ?? own;
      const resolver = remember(resolvers, config, () => api.createModuleResolver(config.options));
      // Classic resolution looks for a bare name beside the file, and then in each folder above it.
      const nearby =
        config.isClassic && !name.startsWith(".")
          ? [...foldersUp(folder)].map((above) => inFolder(above, name))
          : [];
      for (const candidate of [name, ...nearby]) {
        const { resolvedModule } = resolver.resolveModuleName(candidate, folder, mode, { snapshot });
        if (resolvedModule?.resolvedFileName) return resolvedModule;
      }
      return undefined;
    },
  });
}
