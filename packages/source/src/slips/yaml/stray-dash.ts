import { replace } from "../../text/splices.js";
import { saying } from "../slip.js";
import { KEY, type LineRule } from "./lines.js";

/** A dash before a key that only continues the mapping above. The key keeps its column, or takes that of the dash. */
export const strayDash: LineRule = ({ start, body, dashes }) => {
  if (!/^- +$/.test(body.slice(0, dashes)) || !KEY.test(body.slice(dashes))) return [];
  const range = { start, end: start + 1 };
  const splices = [replace(range, " "), replace({ start, end: start + dashes }, "")];
  return splices.map((splice) => ({ range, splices: [splice], word: saying("stray-dash"), shift: 0 }));
};
