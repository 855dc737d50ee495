import { createRequire } from "node:module";
import path from "node:path";

/** The major and minor version of the Next.js that is reading the config. A workspace may hold several. */
export function nextVersion(): [major: number, minor: number] | undefined {
  const reader = Object.keys(require.cache).find((file) =>
    /[\\/]next[\\/]dist[\\/]server[\\/]config\.js$/.test(file),
  );
  try {
    const { version } = createRequire(reader ?? path.resolve("package.json"))("next/package.json") as {
      version: string;
    };
    const [major = 0, minor = 0] = version.split(".").map(Number);
    return [major, minor];
  } catch {
    return undefined;
  }
}
