// The packages of OpenAI and of MCP take a schema with no adapter.
import { Client } from "@modelcontextprotocol/client";
import { InMemoryTransport, McpServer } from "@modelcontextprotocol/server";
import { standardFunction, standardResponseFormat } from "openai/helpers/standard-schema";
import { schema } from "record.macro";
import type { Email, IsoDate, IsoDateTime, Min, Url, Uuid } from "record.macro/rules";

interface Place {
  city: string & Min<1>;
}
interface Trip {
  /** Where it starts. */
  from: Place;
  /** Where it ends. */
  to: Place | null;
  site: string & Url;
  at: Date;
}
const Trip = schema<Trip>({ from: "json", jsonSchema: true });
const SENT = { from: { city: "Oslo" }, to: null, site: "https://example.com", at: "2031-05-01" };

test("openai's helpers take a type that uses a record twice, and keep its comments", () => {
  const format = standardResponseFormat(Trip, "trip");
  expect(format.json_schema.schema.properties.from).toMatchObject({ description: "Where it starts." });
  expect(format.$parseRaw(JSON.stringify(SENT))).toEqual({ ...SENT, at: new Date(SENT.at) });
  expect(() => format.$parseRaw(JSON.stringify({ ...SENT, from: { city: "" } }))).toThrow(
    "must not be empty",
  );
});

test.each([
  ["{}", schema<{}>({ jsonSchema: true })],
  ["Record<string, never>", schema<Record<string, never>>({ jsonSchema: true })],
])("they take %s for a tool with no arguments", (_title, parameters) => {
  expect(parameters.jsonSchema).toMatchObject({ type: "object", properties: {} });
  const tool = standardFunction({ name: "ping", parameters });
  expect(tool.function.parameters).toMatchObject({
    type: "object",
    properties: {},
    additionalProperties: false,
  });
  expect(tool.$parseRaw("{}")).toEqual({});
});

test("no pattern looks around", () => {
  interface Patterned {
    texts: [
      string & Url,
      string & Email,
      string & Uuid,
      string & IsoDate,
      string & IsoDateTime,
      Date,
      bigint,
    ];
    templates: [`${string}-${number}`, `${Uppercase<string>}--${number}`, `${Capitalize<string>}]${string}`];
    keys: {
      ka: 1;
      [key: `k${string}`]: 1 | 2;
      [key: `${string}z`]: 2;
      [key: `a${string}` & `${string}b`]: 3;
    };
  }
  const text = JSON.stringify(schema<Patterned>({ from: "json", jsonSchema: true }).jsonSchema);
  expect(text.match(/"pattern"/g)).toHaveLength(10);
  expect(text).not.toMatch(/\(\?[=!<]/);
});

test("an MCP server lists its tools, and checks their arguments", async () => {
  const Find = schema<{ by: "id"; id: number } | { by: "trip"; trip: Trip }>({
    from: "json",
    jsonSchema: true,
  });
  expect(Find.jsonSchema.type).toBe("object");
  const server = new McpServer({ name: "trips", version: "1" });
  server.registerTool("find", { inputSchema: Find }, (input) => ({
    content: [{ type: "text", text: String(input.trip.at.getUTCFullYear()) }],
  }));
  const Page = schema<{ size: number }>({ jsonSchema: true, fields: { size: { default: 20 } } });
  server.registerTool("page", { inputSchema: Page, outputSchema: Page }, (page) => ({
    content: [],
    structuredContent: page,
  }));
  const client = new Client({ name: "test", version: "1" });
  const [near, far] = InMemoryTransport.createLinkedPair();
  await Promise.all([server.connect(far), client.connect(near)]);

  const { tools } = await client.listTools();
  expect(tools[0].inputSchema.anyOf).toHaveLength(2);
  expect([tools[1].inputSchema.required, tools[1].outputSchema.required]).toEqual([undefined, ["size"]]);
  const find = (trip) => client.callTool({ name: "find", arguments: { by: "trip", trip } });
  expect((await find(SENT)).content[0].text).toBe("2031");
  expect((await find({ ...SENT, site: "x" })).content[0].text).toContain("must be a web address");
  expect((await client.callTool({ name: "page", arguments: {} })).structuredContent).toEqual({ size: 20 });
  await client.close();
});
