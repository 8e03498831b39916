import { explainData, repair } from "expounder";
import { jsonSchema } from "expounder/ajv";
import { renderHtml } from "expounder/browser";
import * as sample from "./sample.js";

const element = (id) => document.getElementById(id);

/** Runs one step, and shows what it throws under the editor that is to blame. */
function attempt(editor, step) {
  try {
    return { result: step() };
  } catch (error) {
    element(`${editor}-error`).textContent = error.message;
    return undefined;
  }
}

function show(validate, value) {
  const explanation = explainData(validate, value);
  const errors = validate(value) ? [] : validate.errors;
  element("count").textContent = `(${errors.length})`;
  element("raw").textContent = JSON.stringify(errors, null, 2);
  element("report").innerHTML = renderHtml(explanation, { theme: element("theme").value, width: 70 });
  const repaired = repair(validate, value);
  const { length } = repaired.applied;
  if (length === 0) return;
  Object.assign(element("repair"), {
    disabled: false,
    textContent: `Apply ${length} ${length === 1 ? "fix" : "fixes"}`,
    onclick: () => {
      element("value").value = JSON.stringify(repaired.value, null, 2);
      update();
    },
  });
}

function update() {
  document.documentElement.dataset.theme = element("theme").value;
  for (const id of ["schema-error", "value-error", "count", "raw", "report"]) element(id).textContent = "";
  Object.assign(element("repair"), { disabled: true, textContent: "No safe fixes" });
  const schema = attempt("schema", () => jsonSchema(JSON.parse(element("schema").value)));
  const value = attempt("value", () => JSON.parse(element("value").value));
  if (schema && value) attempt("schema", () => show(schema.result, value.result));
}

element("schema").value = JSON.stringify(sample.schema, null, 2);
element("value").value = JSON.stringify(sample.value, null, 2);
element("theme").value = matchMedia("(prefers-color-scheme: dark)").matches ? "figwheel" : "light";
document.addEventListener("input", update);
update();
