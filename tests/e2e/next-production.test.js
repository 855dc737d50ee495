// An app of several pages on both routers, built for production and then served without this package.
const { withPage } = require("./support/browser");
const { documented } = require("./support/docs");
const { createToolProject } = require("./support/sample");
const {
  hasFastPath,
  installLinked,
  model,
  mostCopiesIn,
  reportOf,
  textUnder,
} = require("./support/shared-helpers");

const CONFIG = documented("Next.js without dev dependencies")["next.config.mjs"].replace(
  "reactStrictMode: true",
  "typescript: { ignoreBuildErrors: true }",
);
const NAMES = ["one", "two", "three"];

const clientPage = (name) => ({
  [`src/${name}.ts`]: model(name),
  [`app/${name}/page.tsx`]: `"use client";
    import { useEffect, useState } from "react";
    import { Login } from "../../models";
    import { report } from "../../src/${name}";
    export default function Page() {
      const [text, setText] = useState("");
      useEffect(() => setText(report() + Login.validate({}).issues?.[0].path), []);
      return <p>{text}</p>;
    }`,
});

const APP = {
  "next.config.mjs": CONFIG,
  "tsconfig.json": { compilerOptions: { strict: true, module: "esnext", moduleResolution: "bundler" } },
  "app/layout.tsx": `export default ({ children }) => <html><body>{children}</body></html>;`,
  ...Object.assign({}, ...NAMES.map(clientPage)),
  "models.ts": `import { schema } from "record.macro";
    import * as z from "zod";
    export const Login = schema<{ user: string }>();
    export const Invite = schema<{ serverOnlyField: string }>({ fields: { serverOnlyField: { check: z.email() } } });`,
  "app/invite/route.ts": `import { Invite } from "../../models";
    export const dynamic = "force-dynamic";
    export const GET = () => Response.json(Invite.validate({ serverOnlyField: "nobody" }).issues);`,
  // The Pages Router leaves packages outside its server bundle.
  "root.ts": model("root"),
  "pages/api/root.ts": `import { report } from "../../root";\nexport default (_request, response) => response.send(report());`,
};

test.each(["turbopack", "webpack"])(
  "on %s, the client has each helper once, and no schema that only the server uses",
  async (bundler) => {
    const project = createToolProject(APP);
    const uninstall = installLinked(project);
    await project.run("next", "build", `--${bundler}`);
    uninstall();
    await expect(project.run("node", "-e", 'require("record.macro/next")')).rejects.toThrow("not defined by");

    const client = textUnder(project.path(".next/static"));
    expect(mostCopiesIn(client)).toBe(1);
    expect([client, textUnder(project.path(".next/server"))].map(hasFastPath)).toEqual([false, true]);
    expect(client.includes("serverOnlyField")).toBe(false);
    // Turbopack keeps the imports of any unused const, a hand-written one too. If that ends, so should the docs' advice.
    expect(client.includes("ZodEmail")).toBe(bundler === "turbopack");
    expect(client.includes(process.env.E2E_INSTALLS)).toBe(false);

    const address = await project.start("next", "start", "--hostname", "127.0.0.1", "--port", "0").address();
    const read = async (route) => (await fetch(address + route)).text();
    expect(await read("/api/root")).toBe(reportOf("root"));
    expect(JSON.parse(await read("/invite"))).toEqual([
      { path: ["serverOnlyField"], message: "Invalid email address" },
    ]);
    await withPage(async (page) => {
      for (const name of NAMES) {
        await page.goto(`${address}/${name}`);
        expect(await page.textContent("body > p:not(:empty)")).toBe(`${reportOf(name)}user`);
      }
    });
  },
);
