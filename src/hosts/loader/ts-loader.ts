// ts-loader type-checks the text that it is handed, and an expansion has no type annotations.

export interface Compilation {
  errors: (Error & { file?: string })[];
  hooks: { afterSeal: { tap(name: string, run: () => void): void } };
}

interface Loader {
  path: string;
  options?: { transpileOnly?: boolean; happyPackMode?: boolean } | string;
}

const explained = new WeakSet<Compilation>();

function checksTypes({ path, options = {} }: Loader): boolean {
  if (!/[\\/]ts-loader[\\/]/.test(path)) return false;
  return typeof options === "string"
    ? !options.includes("transpileOnly")
    : !options.transpileOnly && !options.happyPackMode;
}

/** If ts-loader goes on to report type errors, adds one that names the remedy. A build that passes is left alone. */
export function explainTypeErrors(loaders: Loader[], compilation: Compilation): void {
  if (explained.has(compilation) || !loaders.some(checksTypes)) return;
  explained.add(compilation);
  compilation.hooks.afterSeal.tap("record.macro", () => {
    if (!compilation.errors.some(({ message }) => /TS\d+:/.test(message))) return;
    compilation.errors.push(
      new Error(
        "record.macro: ts-loader has type-checked expanded code, which has no type annotations. Set `transpileOnly: true` in its options, and check your types with `tsc --noEmit`.",
      ),
    );
  });
}
