import { standardSchemaResolver } from "@hookform/resolvers/standard-schema";
import { valibotResolver } from "@hookform/resolvers/valibot";
import { zodResolver } from "@hookform/resolvers/zod";
import { FieldApi, FormApi } from "@tanstack/form-core";
import { explained } from "expounder";
import { createFormControl } from "react-hook-form";
import * as v from "valibot";
import { describe, expect, test } from "vitest";
import * as mini from "zod/mini";
import { z as z3 } from "zod3";
import { good, messages, Order, slips } from "./order.js";

describe("react-hook-form", () => {
  function submit(resolver, defaultValues) {
    const form = createFormControl({ resolver, defaultValues });
    for (const name of Object.keys(good)) form.register(name);
    return new Promise((resolve) => form.handleSubmit(resolve, resolve)());
  }

  test("each field gets its message, and the issue's code as its type", async () => {
    expect(await submit(zodResolver(Order), good)).toEqual(good);
    expect(await submit(zodResolver(Order), { ...slips, email: undefined })).toMatchObject({
      email: { type: "invalid_type", message: expect.stringMatching(/^is required/) },
      size: { type: "invalid_value", message: messages.size },
      count: { type: "invalid_type", message: messages.count },
    });
  });

  test.each([
    ["zod 3", zodResolver, z3.object({ email: z3.string(), count: z3.number() })],
    ["zod/mini", zodResolver, mini.object({ email: mini.string(), count: mini.number() })],
    ["Valibot", valibotResolver, v.object({ email: v.string(), count: v.number() })],
    ["a Standard Schema", standardSchemaResolver, v.object({ email: v.string(), count: v.number() })],
  ])("%s", async (_, resolver, schema) => {
    expect(await submit(resolver(explained(schema)), { count: "2" })).toMatchObject({
      email: { message: "is required" },
      count: { message: messages.count },
    });
  });
});

test("TanStack Form marks each field, at once", () => {
  const form = new FormApi({ defaultValues: slips, validators: { onChange: Order } });
  form.mount();
  const fields = Object.keys(messages).map((name) => new FieldApi({ form, name }));
  for (const field of fields) field.mount();
  fields[2].handleChange("2");
  const shown = fields.map((field) => [field.name, field.getMeta().errors[0]?.message]);
  expect(Object.fromEntries(shown)).toEqual(messages);
});
