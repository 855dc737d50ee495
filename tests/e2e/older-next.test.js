const { documented } = require("./support/docs");
const { installTools } = require("./support/install");
const { app, both, rendered } = require("./support/next-app");
const { addField, createToolProject, types } = require("./support/sample");
const { model, reportOf, textUnder } = require("./support/shared-helpers");

// Minifying and type-checking take most of a build's time.
const CONFIG = documented("Next.js")["next.config.mjs"].replace(
  "reactStrictMode: true",
  `typescript: { ignoreBuildErrors: true },
  webpack: (config) => ({ ...config, optimization: { ...config.optimization, minimize: false } })`,
);
const NOISE = /Invalid next\.config|record\.macro|⚠ (?!No build cache|Production code optimization)/;

function describeVersion(version, tests) {
  describe(`Next.js ${version}`, () => {
    let tools;
    beforeAll(() => void (tools = installTools(`next-${version}`)));
    const createApp = (files) =>
      createToolProject(
        { ...app("./types"), ...types("src/types"), "next.config.mjs": CONFIG, ...files },
        tools,
      );

    test("builds quietly on webpack, and bundles the helpers for the Pages Router", async () => {
      const project = createApp({
        "root.ts": model("root"),
        "pages/old.tsx": `import { report } from "../root";\nexport default () => <p>{report()}</p>;\nexport const getStaticProps = () => ({ props: {} });`,
      });
      expect(await project.run("next", "build")).not.toMatch(NOISE);
      expect(rendered(project.read(".next/server/app/index.html"))).toBe(both("id,name"));
      expect(rendered(project.read(".next/server/pages/old.html"))).toBe(reportOf("root"));
      expect(textUnder(project.path(".next/server")).match(/(import|require)\("[^"]*\.mjs"/g)).toBeNull();
    });
    tests(createApp);
  });
}

describeVersion(14, (createApp) => {
  test("its Turbopack gets one plain error", async () => {
    const server = createApp().start("next", "dev", "--turbo", "--hostname", "127.0.0.1", "--port", "0");
    await server.closed;
    expect(server.output()).toContain(
      "record.macro: The Turbopack of Next.js 14.2 is too old. Upgrade to Next.js 15.5 or later, or run without --turbo and --turbopack.",
    );
    expect(server.output()).not.toMatch(/^ +at /m);
  });
});

describeVersion(15, (createApp) => {
  test("runs quietly on Turbopack, and follows an edit", async () => {
    const server = createApp().start("next", "dev", "--turbopack", "--hostname", "127.0.0.1", "--port", "0");
    const address = await server.address();
    const read = async () => rendered(await (await fetch(address)).text());
    await server.sees({}, read, both("id,name"));
    await server.sees(addField, read, both("id,added,name"));
    expect(server.output()).not.toMatch(NOISE);
  });
});
