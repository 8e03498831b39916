const method = (kind, properties) => ({
  type: "object",
  properties: { kind: { const: kind }, ...properties },
  required: ["kind", ...Object.keys(properties)],
  additionalProperties: false,
});

export const schema = {
  type: "object",
  properties: {
    plan: { enum: ["free", "team", "enterprise"] },
    payment: {
      oneOf: [
        method("card", { holder: { type: "string" } }),
        method("invoice", { email: { type: "string", format: "email" } }),
        method("transfer", { iban: { type: "string" } }),
      ],
    },
  },
  required: ["plan", "payment"],
};

export const value = { plan: "taem", payment: { kind: "invoice", emial: "ada@example.com" } };
