// A model calls a tool with three slips, and the tool runs without a second call.
// usage, after `npm run build`: node packages/hosts/examples/repair-tool-call.mjs
import { generateText, tool } from "ai";
import { MockLanguageModelV3 } from "ai/test";
import { explained } from "expounder/zod";
import { z } from "zod";

const Trip = z.object({
  destination: z.string(),
  travellers: z.int().min(1),
  stops: z.array(z.object({ town: z.string() })),
});

const book = tool({
  description: "Books a trip",
  inputSchema: explained(Trip, {
    repair: true,
    onRepair(fixes) {
      for (const { edits, message } of fixes) console.log(`repaired ${edits[0].path.join(".")}: ${message}`);
    },
  }),
  execute: (trip) => console.log("booked", JSON.stringify(trip)),
});

// A misspelled key, a number in quotes, and a list as JSON inside a string.
const input = JSON.stringify({ desination: "Buxton", travellers: "2", stops: '[{"town":"Leek"}]' });
const model = new MockLanguageModelV3({
  doGenerate: async () => ({
    content: [{ type: "tool-call", toolCallId: "1", toolName: "book", input }],
    finishReason: { unified: "tool-calls" },
    usage: { inputTokens: {}, outputTokens: {} },
    warnings: [],
  }),
});

await generateText({ model, tools: { book }, prompt: "Book Buxton for two, by way of Leek." });
console.log(`calls of the model: ${model.doGenerateCalls.length}`);
