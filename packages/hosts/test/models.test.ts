import { Client as Client2 } from "@modelcontextprotocol/client";
import { Client } from "@modelcontextprotocol/sdk/client/index.js";
import { InMemoryTransport } from "@modelcontextprotocol/sdk/inMemory.js";
import { McpServer } from "@modelcontextprotocol/sdk/server/mcp.js";
import { McpServer as McpServer2, InMemoryTransport as Transport2 } from "@modelcontextprotocol/server";
import { generateText, jsonSchema, stepCountIs, tool } from "ai";
import { MockLanguageModelV3 } from "ai/test";
import { explained } from "expounder/zod";
import { describe, expect, onTestFinished, test } from "vitest";
import { z } from "zod";
import { z as z3 } from "zod3";
import { good, messages, Order, plain, report, slips } from "./order.js";

async function connect([Server, Caller, Transport], inputSchema) {
  const server = new Server({ name: "shop", version: "1" });
  server.registerTool("order", { inputSchema }, (input) => ({
    content: [{ type: "text", text: JSON.stringify(input) }],
  }));
  const client = new Caller({ name: "model", version: "1" });
  const [near, far] = Transport.createLinkedPair();
  await Promise.all([server.connect(far), client.connect(near)]);
  onTestFinished(() => client.close());
  return {
    call: async (input) => (await client.callTool({ name: "order", arguments: input })).content[0].text,
    listed: async () => (await client.listTools()).tools[0].inputSchema,
  };
}

const FIRST = [McpServer, Client, InMemoryTransport];

describe.each([
  ["MCP SDK 1", FIRST, (path, message) => `${message} at ${path}`],
  ["MCP SDK 2", [McpServer2, Client2, Transport2], (path, message) => `${path}: ${message}`],
])("%s", (_, sdk, line) => {
  test("a model reads each path, fault and fix", async () => {
    const text = await (await connect(sdk, Order)).call(slips);
    for (const [path, message] of Object.entries(messages)) expect(text).toContain(line(path, message));
    expect(text.length).toBeLessThan(300);
  });

  test("the tool is listed as before", async () => {
    expect(await (await connect(sdk, Order)).listed()).toEqual(await (await connect(sdk, plain)).listed());
  });

  test("a call with slips is repaired", async () => {
    expect(JSON.parse(await (await connect(sdk, explained(plain, { repair: true }))).call(slips))).toEqual(good);
  });
});

test("MCP SDK 1 takes zod 3 too", async () => {
  const { call, listed } = await connect(FIRST, explained(z3.object({ count: z3.number() })));
  expect(await call({ count: "2" })).toContain(`${messages.count} at count`);
  expect(await listed()).toMatchObject({ required: ["count"] });
});

describe("AI SDK", () => {
  async function run(inputSchema) {
    const usage = { inputTokens: {}, outputTokens: {} };
    const call = { type: "tool-call", toolCallId: "1", toolName: "order", input: JSON.stringify(slips) };
    const model = new MockLanguageModelV3({
      doGenerate: async () => ({ content: [call], finishReason: { unified: "tool-calls" }, usage, warnings: [] }),
    });
    const tools = { order: tool({ inputSchema, execute: (input) => input }) };
    await generateText({ model, tools, prompt: "Order two", stopWhen: stepCountIs(2) });
    const [first, second] = model.doGenerateCalls;
    return { offered: first.tools[0].inputSchema, read: second.prompt.at(-1).content[0].output.value };
  }

  test("as it is, the schema's issues hold the fixes", async () => {
    const { offered, read } = await run(Order);
    expect(offered).toEqual((await run(plain)).offered);
    expect(read).toContain(messages.count);
  });

  test("through jsonSchema(), a model reads the plain report", async () => {
    const validate = async (input) => {
      const { success, data, error } = await Order.safeParseAsync(input);
      return { success, value: data, error };
    };
    const { read } = await run(jsonSchema(z.toJSONSchema(Order, { io: "input" }), { validate }));
    expect(read.split("Error message: ")[1]).toBe(report);
  });

  test("a call with slips is repaired", async () => {
    expect((await run(explained(plain, { repair: true }))).read).toEqual(good);
  });
});
