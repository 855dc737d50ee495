// The packages for language models take a schema with no cast, and infer its type.
import { McpServer } from "@modelcontextprotocol/server";
import { tool } from "ai";
import { standardFunction, standardResponseFormat } from "openai/helpers/standard-schema";
import { schema } from "record.macro";
import type { Min } from "record.macro/rules";
import { exact } from "../support/exact";

interface Search {
  query: string & Min<1>;
}
const Search = schema<Search>({ from: "json", strict: true, jsonSchema: { formats: true } });

exact<Search>()(standardResponseFormat(Search, "search").$parseRaw(""));
standardFunction({ name: "search", parameters: Search, function: (search) => exact<Search>()(search) });
tool({ inputSchema: Search, execute: (search) => exact<Search>()(search) });
new McpServer({ name: "", version: "" }).registerTool("search", { inputSchema: Search }, (search) => {
  exact<Search>()(search);
  return { content: [] };
});
