// The AI SDK takes a schema with no adapter. Its own mock stands in for the model.
import { generateText, Output, tool } from "ai";
import { MockLanguageModelV3 } from "ai/test";
import { schema } from "record.macro";
import type { Int, Min, Trim } from "record.macro/rules";

interface Booking {
  /** Who is coming. */
  guest: string & Trim & Min<1, "Name the guest">;
  nights: number & Int;
  arrives: Date;
  extras: Record<string, unknown>;
}
const Booking = schema<Booking>({ from: "json", jsonSchema: true, fields: { nights: { default: 1 } } });
const SENT = { guest: " Ada ", arrives: "2031-05-01", extras: { cot: true } };
const READ = { guest: "Ada", nights: 1, arrives: new Date("2031-05-01"), extras: { cot: true } };

const modelSaying = (part) =>
  new MockLanguageModelV3({
    doGenerate: async () => ({
      content: [part],
      finishReason: { unified: "stop", raw: undefined },
      usage: { inputTokens: {}, outputTokens: {} },
      warnings: [],
    }),
  });

async function callTool(input) {
  const model = modelSaying({
    type: "tool-call",
    toolCallId: "1",
    toolName: "book",
    input: JSON.stringify(input),
  });
  const execute = jest.fn(() => "booked");
  const { content } = await generateText({
    model,
    prompt: "Book",
    tools: { book: tool({ inputSchema: Booking, execute }) },
  });
  return { model, execute, content };
}

test("a tool's model gets the JSON Schema, and `execute` gets the value", async () => {
  const before = JSON.stringify(Booking.jsonSchema);
  const { model, execute } = await callTool(SENT);
  expect(model.doGenerateCalls[0].tools[0].inputSchema).toMatchObject({
    $schema: "http://json-schema.org/draft-07/schema#",
    type: "object",
    properties: {
      guest: { type: "string", minLength: 1, description: "Who is coming." },
      nights: { type: "integer", default: 1 },
      extras: { additionalProperties: {} },
    },
    required: ["guest", "arrives", "extras"],
  });
  expect(execute.mock.calls[0][0]).toEqual(READ);
  expect(JSON.stringify(Booking.jsonSchema)).toBe(before);
});

test("a call that breaks a rule is not executed, and its error has the rule's message", async () => {
  const { execute, content } = await callTool({ ...SENT, guest: " " });
  expect(execute).not.toHaveBeenCalled();
  expect(content.find(({ type }) => type === "tool-error").error).toContain("Name the guest");
});

test("structured output is checked and built", async () => {
  const answer = (json) =>
    generateText({
      model: modelSaying({ type: "text", text: JSON.stringify(json) }),
      prompt: "Book",
      output: Output.object({ schema: Booking }),
    });
  expect((await answer(SENT)).output).toEqual(READ);
  await expect(answer({ ...SENT, nights: 1.5 })).rejects.toThrow("response did not match schema");
});
