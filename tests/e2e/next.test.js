const fs = require("node:fs");
const path = require("node:path");
const { documented } = require("./support/docs");
const { app, both, rendered } = require("./support/next-app");
const { TOOLS } = require("./support/processes");
const {
  augmentation,
  changes,
  createSample,
  createToolProject,
  THROW_SITE,
  types,
} = require("./support/sample");

const FONT = path.join(TOOLS, "node_modules/next/dist/next-devtools/server/font/geist-latin.woff2");
const CONFIG = documented("Next.js");

/** The app, with its types beside it. */
const createApp = (files) => createToolProject({ ...app("./types"), ...types("src/types"), ...files });

/** The app in a workspace, with its types in a linked package. */
function createWorkspace(files) {
  const inApp = Object.entries({ ...app("@sample/types"), ...files }).map(([name, text]) => [
    `web/${name}`,
    text,
  ]);
  const workspace = createToolProject({
    ...Object.fromEntries(inApp),
    ...types("types"),
    "types/package.json": { name: "@sample/types", version: "1.0.0", types: "index.ts" },
  });
  fs.mkdirSync(workspace.path("node_modules/@sample"), { recursive: true });
  fs.symlinkSync("../../types", workspace.path("node_modules/@sample/types"));
  return workspace;
}

// A config that is a function, with a loader of the user's own for each bundler. The loader counts its runs.
const OWN_SETTINGS = {
  "next.config.mjs": CONFIG["next.config.mjs"].replace(
    "{ reactStrictMode: true }",
    `async (phase) => {
      const loader = import.meta.dirname + "/shout.js";
      return {
        env: { PHASE: phase },
        typescript: { ignoreBuildErrors: true },
        turbopack: { rules: { "*.txt": { loaders: [loader], as: "*.js" } } },
        webpack(config) {
          config.optimization.minimize = false;
          config.module.rules.push({ test: /\\.txt$/, loader });
          return config;
        },
      };
    }`,
  ),
  "shout.js": `module.exports = (text) => {
    require("fs").appendFileSync(__dirname + "/../shouts.log", "run\\n");
    return "export default " + JSON.stringify(text.toUpperCase());
  };`,
  "app/title.txt": "own loader",
  "app/layout.tsx": `import localFont from "next/font/local";
    import title from "./title.txt";
    const font = localFont({ src: "./font.woff2" });
    export default ({ children }) => <html><body className={font.className}>{title} {process.env.PHASE}{children}</body></html>;`,
};

describe.each(["turbopack", "webpack"])("Next.js on %s", (bundler) => {
  test("a build with warm caches sees changed types in a workspace package, and keeps the user's settings", async () => {
    const workspace = createWorkspace(OWN_SETTINGS);
    fs.copyFileSync(FONT, workspace.path("web/app/font.woff2"));
    const build = async () => {
      expect(await workspace.run("next", "build", "web", `--${bundler}`)).not.toContain("record.macro:");
      return workspace.read("web/.next/server/app/index.html");
    };

    const html = await build();
    expect(rendered(html)).toBe(both("id,name"));
    expect(html).toMatch(/OWN LOADER.*phase-production-build/);
    expect(html).toMatch(/\.woff2/);
    const shouts = workspace.read("shouts.log");

    workspace.write(changes("types").addField);
    expect(rendered(await build())).toBe(both("id,added,name"));

    workspace.write(augmentation("web/src", "../../types/user"));
    expect(rendered(await build())).toBe(both("id,added,name,extra"));

    // The user's loader has not run again, so the caches were warm.
    expect(workspace.read("shouts.log")).toBe(shouts);
  });

  test("the dev server recovers from a broken type, follows an edit, and maps a stack trace", async () => {
    const { addField, breakBase, renameField } = changes("types");
    const workspace = createWorkspace({
      ...CONFIG,
      "app/fail/page.tsx": `import { fail } from "../../src/user";\nexport default () => fail();`,
    });
    workspace.write(breakBase);
    const server = workspace.start(
      "next",
      "dev",
      "web",
      `--${bundler}`,
      "--hostname",
      "127.0.0.1",
      "--port",
      "0",
    );
    const address = await server.address();
    const read = async (route = "/") => (await fetch(address + route)).text();

    expect(await read()).toMatch(/record\.macro: .*Missing/);
    // The frame, and none of this package's stack.
    await server.until(() => expect(server.output()).toMatch(/> \d+ \| .*record<User>/));
    expect(server.output()).not.toMatch(/at .*(record\.macro|@babel)\//);
    await server.sees(addField, async () => rendered(await read()), both("id,added,name"));
    await server.sees(renameField, async () => rendered(await read()), both("key,name"));

    await read("/fail");
    await server.until(() => expect(server.output()).toMatch(THROW_SITE));
  });

  // The Pages Router, because on webpack Babel takes most of a minute over the App Router's own code.
  test("next/babel with macros builds, and says that it can go stale", async () => {
    const project = createSample({
      ...documented("Next.js with Babel"),
      "next.config.js": `module.exports = {
        typescript: { ignoreBuildErrors: true },
        turbopack: {},
        webpack: (config) => ({ ...config, optimization: { ...config.optimization, minimize: false } }),
      };`,
      "pages/index.tsx": `import { keys } from "../src/user";\nexport default () => <p>{keys()}</p>;\n`,
    });
    expect(await project.run("next", "build", `--${bundler}`)).toContain("withRecords");
    expect(rendered(project.read(".next/server/pages/index.html"))).toBe("keys=id,name;");
  });
});

test("Turbopack with a Babel config stays fresh, also for a type outside its root", async () => {
  const outside = fs.mkdtempSync(path.join(TOOLS, "../outside-"));
  const base = path.join(outside, "base.ts");
  const project = createApp({
    ...documented("Next.js with Babel"),
    "next.config.mjs": CONFIG["next.config.mjs"].replace(
      "reactStrictMode: true",
      "typescript: { ignoreBuildErrors: true }",
    ),
    "src/types/base.ts": `export type { Base } from "${outside}/base";\n`,
  });
  for (const field of ["first", "second"]) {
    fs.writeFileSync(base, `export interface Base { ${field}: number }\n`);
    expect(await project.run("next", "build")).not.toContain("record.macro:");
    expect(rendered(project.read(".next/server/app/index.html"))).toBe(both(`${field},name`));
  }
});
