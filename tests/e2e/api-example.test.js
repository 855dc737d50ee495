const fs = require("node:fs");
const path = require("node:path");
const { dereference, validate } = require("@readme/openapi-parser");
const { withPage } = require("./support/browser");
const { installTools } = require("./support/install");
const { createToolProject } = require("./support/sample");

const EXAMPLE = path.join(__dirname, "../../examples/api");

let project;
beforeAll(async () => {
  project = createToolProject({}, installTools("api"));
  fs.cpSync(EXAMPLE, project.folder, {
    recursive: true,
    filter: (file) => !["node_modules", "dist"].includes(path.basename(file)),
  });
  await project.run("npm", "run", "build");
});

const serve = (...variables) =>
  project.start("env", "PORT=0", ...variables, "node", "dist/server.js").address();

test("it asks for the versions that it is tested with, and its types and schemas check", async () => {
  const { dependencies, devDependencies } = require(path.join(EXAMPLE, "package.json"));
  const { "record.macro": _packed, ...tools } = { ...dependencies, ...devDependencies };
  expect(require("./tools/api/package.json").devDependencies).toEqual(tools);
  expect(await project.run("npm", "run", "check")).toContain("No problems");
  expect(project.read("dist/server.js")).not.toMatch(/from "record\.macro/);
});

test("`npm start` serves its routes", async () => {
  const address = await project.start("env", "PORT=0", "npm", "start").address();
  const call = async (method, route, body) => {
    const headers = { "content-type": "application/json" };
    const response = await fetch(address + route, { method, headers, body: JSON.stringify(body) });
    return [response.status, await response.json().catch(() => undefined)];
  };
  const book = {
    id: 1,
    title: "Emma",
    shelf: "wanted",
    price: 19.99,
    site: null,
    finishedOn: null,
    lent: false,
  };
  expect(await call("POST", "/books", { title: " Emma ", price: 19.99 })).toEqual([201, book]);
  const [, other] = await call("POST", "/books", {
    title: "Kim",
    shelf: "read",
    finishedOn: "2024-02-29",
    lent: true,
  });
  expect(await call("GET", "/books/1")).toEqual([200, book]);
  expect(await call("GET", "/books/3")).toEqual([404, undefined]);
  expect(await call("GET", "/books?shelf=read&shelf=wanted&limit=1")).toEqual([200, [book]]);
  expect(await call("GET", "/books?lent=true")).toEqual([200, [other]]);

  expect(await call("PATCH", "/books/1", { shelf: "reading" })).toEqual([200, { ...book, shelf: "reading" }]);
  expect(await call("PATCH", "/books/1", { price: null })).toEqual([
    200,
    { ...book, shelf: "reading", price: null },
  ]);

  const faults = async (...request) => {
    const [status, { issues }] = await call(...request);
    return [status, ...issues.map(({ code, path }) => `${code} ${path.join(".")}`).sort()];
  };
  expect(await faults("GET", "/books/x")).toEqual([422, "type id"]);
  expect(await faults("PATCH", "/books/1", {})).toEqual([422, "check "]);
  expect(
    await faults("PATCH", "/books/1", { title: null, price: 0.001, finishedOn: "2023-02-29", id: 2 }),
  ).toEqual([422, "isodate finishedOn", "multipleof price", "type title", "unknown id"]);
  expect(await call("GET", "/books?limit=101")).toEqual([
    422,
    {
      issues: [
        { code: "max", path: ["limit"], message: "must be 100 or less", limit: 100, subject: "value" },
      ],
    },
  ]);
});

test.each([
  ["3.0.3", { type: "string", format: "date", nullable: true }],
  ["3.1.0", { anyOf: [{ type: "string", format: "date" }, { type: "null" }] }],
])("its document is valid OpenAPI %s", async (openapi, finishedOn) => {
  const document = await (await fetch(`${await serve(`OPENAPI_VERSION=${openapi}`)}/openapi.json`)).json();
  expect(document.openapi).toBe(openapi);
  const { parameters, requestBody } = document.paths["/books/{id}"].patch;
  expect(parameters).toMatchObject([
    { in: "path", name: "id", required: true, schema: { type: "integer", minimum: 1 } },
  ]);
  expect(requestBody.content["application/json"].schema).toMatchObject({
    additionalProperties: false,
    properties: { finishedOn },
  });
  expect(await validate(document)).toMatchObject({ valid: true, warnings: [] });
});

test("its page of docs lists the routes", async () => {
  const address = await serve();
  await withPage(async (page) => {
    await page.goto(`${address}/docs`);
    await page.getByText("Change a book").waitFor();
    expect(await page.locator(".opblock").count()).toBe(4);
  });
});

test("wrong variables stop it, and are not shown", async () => {
  const job = project.start(
    "env",
    "PORT=http",
    "DATABASE_URL=postgres://me:secret@db",
    "node",
    "dist/server.js",
  );
  expect((await job.closed)[0]).toBe(1);
  expect(job.output()).toBe("PORT: expected a number\nDATABASE_URL: must be :memory: or start with file:\n");
});

test("schemas whose definitions have one name keep their own", async () => {
  project.write({
    "src/server.ts": `import { Hono } from "hono"; import { generateSpecs } from "hono-openapi";
      import { schema } from "record.macro"; import { env } from "./env"; import { check } from "./openapi";
      interface Comment { replies: Comment[] } interface Category { children: Category[] }
      interface Page<T> { items: T[]; first: T }
      const app = new Hono()
        .post("/replies", check("json", schema<Comment>({ jsonSchema: true })))
        .post("/children", check("json", schema<Category>({ jsonSchema: true })))
        .post("/x", check("json", schema<Page<{ x: 1 }>>({ jsonSchema: true })))
        .post("/y", check("json", schema<Page<{ y: 1 }>>({ jsonSchema: true })));
      console.log(JSON.stringify(await generateSpecs(app, { documentation: { openapi: env.OPENAPI_VERSION } })));`,
  });
  await project.run("npm", "run", "build");
  for (const version of ["3.0.3", "3.1.0"]) {
    const output = await project.run("env", `OPENAPI_VERSION=${version}`, "node", "dist/server.js");
    const { paths } = await dereference(JSON.parse(output));
    const keysOfItems = Object.values(paths).map(({ post }) => {
      const [list] = Object.values(post.requestBody.content["application/json"].schema.properties);
      return list.items.required;
    });
    expect(keysOfItems).toEqual([["replies"], ["children"], ["x"], ["y"]]);
  }
});
