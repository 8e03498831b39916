import {
  COLLECTION_STYLE,
  CORE_SCHEMA,
  constructFromEvents,
  EVENT_ID,
  type Event,
  parseEvents,
  SCALAR_STYLE,
  type ScalarEvent,
  YAMLException,
} from "js-yaml";
import { duplicateFlaw } from "./flaws.js";
import { type Entry, type Flaw, type Range, type SourceDocument, type SourceNode, writeMember } from "./tree.js";
import { isEveryday } from "./yaml-quick.js";

const BLANKS = /(?:\s|#.*)*/y;
const NO_MARKS = { anchorStart: -1, anchorEnd: -1, tagStart: -1, tagEnd: -1 };

/** Leaves the builder at something that only the full parser is trusted with. */
const UNUSUAL = Symbol();

/** The values of all scalars, in their order. Read as one flat list, none is lost to a duplicate key. */
function scalarValues(events: readonly Event[], source: string): unknown[] {
  const list: Event = { type: EVENT_ID.SEQUENCE, start: 0, style: COLLECTION_STYLE.BLOCK, ...NO_MARKS };
  const scalars = events.filter(({ type }) => type === EVENT_ID.SCALAR);
  const pop: Event = { type: EVENT_ID.POP };
  const flat = [events[0] as Event, list].concat(scalars, pop, pop);
  return constructFromEvents(flat, { source, schema: CORE_SCHEMA })[0] as unknown[];
}

/** Events tell where contents stand, and not quotes, headers or closing brackets. Those are found from the last token. */
function documentsOf(events: readonly Event[], text: string): SourceDocument[] {
  const values = scalarValues(events, text);
  const path: Entry["step"][] = [];
  let [next, nextValue, offset] = [0, 0, 0];
  let blemishes: Flaw[] = [];

  /** Goes to the next token, and past it if it is one of some characters. */
  const pass = (characters: string): boolean => {
    BLANKS.lastIndex = offset;
    BLANKS.test(text);
    const isThere = BLANKS.lastIndex < text.length && characters.includes(text.charAt(BLANKS.lastIndex));
    if (isThere) offset = BLANKS.lastIndex + 1;
    return isThere;
  };
  const scalar = ({ valueStart, valueEnd, style }: ScalarEvent): SourceNode => {
    let [start, end] = [valueStart, valueEnd];
    if (style === SCALAR_STYLE.SINGLE_QUOTED || style === SCALAR_STYLE.DOUBLE_QUOTED)
      [start, end] = [start - 1, end + 1];
    else if (style !== SCALAR_STYLE.PLAIN) {
      if (!pass("|>")) throw UNUSUAL;
      [start, end] = [offset - 1, offset - 1 + text.slice(offset - 1, end).trimEnd().length];
    } else if (start < 0) {
      while (text[offset] === " ") offset++;
      [start, end] = [offset, offset];
    }
    offset = end;
    return { start, end, value: values[nextValue++] };
  };
  const node = (): SourceNode => {
    const event = events[next++] as Event;
    if (!("tagStart" in event) || event.tagStart >= 0 || event.anchorStart >= 0) throw UNUSUAL;
    if (event.type === EVENT_ID.SCALAR) return scalar(event);
    const isBlock = event.style === COLLECTION_STYLE.BLOCK;
    const firstKeys = event.type === EVENT_ID.MAPPING ? new Map<string, Range>() : undefined;
    const [value, entries] = [firstKeys ? {} : [], [] as Entry[]];
    if (!isBlock && text[event.start] !== (firstKeys ? "{" : "[")) throw UNUSUAL;
    offset = event.start + (isBlock ? 0 : 1);
    while (events[next]?.type !== EVENT_ID.POP) {
      let [step, key]: [Entry["step"], Range?] = [entries.length];
      if (firstKeys) {
        const name = node();
        if (name.entries || !pass(":")) throw UNUSUAL;
        [step, key] = [String(name.value), { start: name.start, end: name.end }];
        const first = firstKeys.get(step);
        if (first) blemishes.push(duplicateFlaw([...path, step], key, first));
        else firstKeys.set(step, key);
      } else if (isBlock) pass("-");
      path.push(step);
      const member = node();
      path.pop();
      entries.push({ step, key, node: member });
      writeMember(value, step, member);
      if (!isBlock) pass(",");
    }
    next++;
    if (!isBlock && !pass("]}")) throw UNUSUAL;
    return { start: event.start, end: offset, value, entries, isBlock };
  };

  const documents: SourceDocument[] = [];
  for (; next < events.length; next++) {
    next++;
    blemishes = [];
    documents.push({ root: node(), blemishes });
  }
  return documents;
}

/**
 * Reads everyday YAML into the same tree as the full parser does, several times faster. It gives the offset at which
 * a broken text stopped it, and `undefined` for a text that it leaves to the other.
 */
export function readEvents(text: string): SourceDocument[] | number | undefined {
  let events: Event[] | undefined;
  try {
    events = parseEvents(text, {});
    return events.length > 0 && isEveryday(text) ? documentsOf(events, text) : undefined;
  } catch (error) {
    if (error !== UNUSUAL && !(error instanceof YAMLException)) throw error;
    return events || error === UNUSUAL || /depth/i.test(error.reason) ? undefined : error.mark?.position;
  }
}
