// A Next.js app with a server component and a client component, which both show a record's keys.
const { userModule } = require("./sample");

const app = (typesModule) => ({
  "package.json": { private: true },
  "tsconfig.json": {
    compilerOptions: { strict: true, module: "esnext", moduleResolution: "bundler", skipLibCheck: true },
    include: ["app", "src"],
  },
  "src/user.ts": userModule(typesModule),
  "app/layout.tsx": `export default ({ children }: { children: React.ReactNode }) => <html><body>{children}</body></html>;`,
  "app/client.tsx": `"use client";
    import { record } from "record.macro";
    import type { User } from "${typesModule.replace(/^\./, "../src")}";
    export const Client = () => <p>{"client=" + record<User>().keys.join() + ";"}</p>;`,
  "app/page.tsx": `import { keys } from "../src/user";
    import { Client } from "./client";
    export default () => <main><p>{keys()}</p><Client /></main>;`,
});

/** What the server component and the client component each rendered. */
const rendered = (html) => [...html.matchAll(/<p>(\w+=.*?;)<\/p>/g)].map(([, text]) => text).join(" ");
const both = (keys) => `keys=${keys}; client=${keys};`;

module.exports = { app, both, rendered };
