import { expect, test } from "vitest";
import * as z from "zod";

const User = z.strictObject({ name: z.string(), role: z.enum(["admin", "member"]) });

test("the matcher shows a report", () => {
  expect({ name: "Ada", role: "amdin" }).toConform(User);
});

test("the reporter makes one from zod's own error", () => {
  User.parse({ nmae: "Ada", role: "admin" });
});
