import { serve } from "@hono/node-server";
import { Hono } from "hono";
import { cors } from "hono/cors";
import { openAPIRouteHandler } from "hono-openapi";
import { bookRoutes } from "./books";
import { docsRoutes } from "./docs";
import { env } from "./env";

const app = new Hono()
  .use(cors({ origin: env.CORS_ORIGINS }))
  .route("/books", bookRoutes)
  .route("/docs", docsRoutes);

const documentation = { openapi: env.OPENAPI_VERSION, info: { title: "Bookshelf API", version: "1.0.0" } };
app.get("/openapi.json", openAPIRouteHandler(app, { documentation, defaultValidationErrorResponse: false }));

serve({ fetch: app.fetch, hostname: env.HOST, port: env.PORT }, ({ port }) =>
  console.log(`The API docs are at http://${env.HOST}:${port}/docs`),
);
