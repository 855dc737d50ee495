// Swagger UI, served from its package.
import { readFile } from "node:fs/promises";
import { Hono } from "hono";

const PAGE = `<!doctype html>
<meta charset="utf-8">
<title>Bookshelf API</title>
<link rel="stylesheet" href="/docs/style.css">
<div id="docs"></div>
<script src="/docs/script.js"></script>
<script>SwaggerUIBundle({ url: "/openapi.json", dom_id: "#docs" })</script>`;

const asset = (name: string) => readFile(new URL(import.meta.resolve(`swagger-ui-dist/${name}`)), "utf8");

export const docsRoutes = new Hono()
  .get("/", (c) => c.html(PAGE))
  .get("/style.css", async (c) => c.body(await asset("swagger-ui.css"), 200, { "content-type": "text/css" }))
  .get("/script.js", async (c) =>
    c.body(await asset("swagger-ui-bundle.js"), 200, { "content-type": "text/javascript" }),
  );
