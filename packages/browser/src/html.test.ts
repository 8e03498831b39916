import { explainData, expoundStr } from "expounder";
import { logReport, renderHtml } from "expounder/browser";
import fc from "fast-check";
import { expect, test } from "vitest";
import * as z from "zod";

test("roles are classes, and secrets are masked", () => {
  expect(renderHtml(explainData(z.object({ token: z.number() }), { token: "hunter22" }))).toMatchInlineSnapshot(`
    "<pre class="expounder" dir="ltr"><span class="expounder-heading">-- Spec failed --------------------</span>

    <span class="expounder-location">at token</span>

      <span class="expounder-context">{ token: </span><span class="expounder-fault">&#60;redacted&#62;</span><span class="expounder-context"> }</span>
               <span class="expounder-caret">^^^^^^^^^^</span>

    <span class="expounder-message">should be a number</span>

    <span class="expounder-footer">-------------------------</span>
    <span class="expounder-footer">Detected 1 error</span></pre>"
  `);
});

test("without its tags, the HTML is the plain report", () => {
  const schema = z.record(z.string(), z.number());
  const text = fc.string({ unit: fc.constantFrom(..."<>&\"'{}/#;a1 \n") });
  const property = fc.property(fc.dictionary(text, text), (value) => {
    const html = renderHtml(explainData(schema, value), { theme: "figwheel" });
    const escaped = html.replace(/<\/?(pre|span)\b[^<>]*>/g, "");
    expect(escaped).not.toMatch(/[<>"']|\{\{/);
    const plain = escaped.replace(/&#(\d+);/g, (_, code) => String.fromCharCode(code));
    expect(`${plain}\n`).toBe(expoundStr(schema, value));
  });
  fc.assert(property, { seed: 7 });
});

test("takes a validation error, also as a cause, and nothing else", () => {
  const { error } = z.number().safeParse("1");
  expect(renderHtml(new Error("Cannot load", { cause: error }))).toContain("should be a number");
  expect(() => renderHtml("text")).toThrow("renderHtml() takes an explanation");
  expect(() => logReport(new Error("other"))).toThrow("logReport() takes an explanation");
  expect(() => renderHtml(error, { theme: "dark" })).toThrow("The option theme should be");
});
