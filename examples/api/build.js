import { build } from "esbuild";
import records from "record.macro/esbuild";

await build({
  entryPoints: ["src/server.ts"],
  outfile: "dist/server.js",
  bundle: true,
  packages: "external",
  platform: "node",
  format: "esm",
  sourcemap: true,
  plugins: [records()],
});
