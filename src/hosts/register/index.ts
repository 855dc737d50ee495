// `node --import record.macro/register`. It gives each loader the expanded text in place of the file's, so it
// works before or after the one that strips types.
import Module from "node:module";
import path from "node:path";
import { pathToFileURL } from "node:url";
import { substitutes } from "./disk";
import { load, substitute } from "./hooks";

type Step = (this: unknown, ...args: string[]) => unknown;

const { prototype, registerHooks } = Module as unknown as {
  prototype: { load: Step; _compile: Step };
  registerHooks?: (hooks: { load: typeof load }) => void;
};
const { load: loadModule, _compile: compile } = prototype;

prototype.load = function (filename, ...rest) {
  const file = filename.replace(/\?.*/, "");
  substitute(file);
  try {
    return loadModule.call(this, filename, ...rest);
  } finally {
    substitutes.delete(file);
  }
};

// The module's own code is about to run, and has to see the disk as it is.
prototype._compile = function (code, filename, ...rest) {
  substitutes.delete(filename);
  return compile.call(this, code, filename, ...rest);
};

/**
 * Earlier versions that have `registerHooks` crash on a CommonJS import when another loader has used
 * `Module.register`, as tsx does there.
 */
function canMixHooks(): boolean {
  const [major = 0, minor = 0, patch = 0] = process.versions.node.split(".").map(Number);
  const isAtLeast = (first: number, second: number): boolean => (minor - first || patch - second) >= 0;
  if (major === 22) return isAtLeast(22, 3);
  if (major === 24) return isAtLeast(11, 1);
  return major === 25 ? isAtLeast(1, 0) : major > 25;
}

/** Playwright Test takes `registerHooks` wherever it exists, and passes no source file on to the other kind. */
const isPlaywright = (): boolean =>
  // A module that a hook has loaded may have a `require` with no cache.
  Object.keys(Module.createRequire(__filename).cache).some((file) =>
    /[\\/]playwright[\\/]lib[\\/]common[\\/]/.test(file),
  );

if (registerHooks && (canMixHooks() || isPlaywright())) registerHooks({ load });
else Module.register(pathToFileURL(path.join(__dirname, "hooks.js")));
