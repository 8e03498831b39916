const FIRST_FRAME = /^ {4}at /m;

function define(error: object, key: string, value: string): void {
  const enumerable = key === "message" && Object.prototype.propertyIsEnumerable.call(error, key);
  Reflect.defineProperty(error, key, { value, enumerable, writable: true, configurable: true });
}

/** A stack without the name and message that V8 puts before its frames. */
export function framesOf({ stack, message }: Readonly<Partial<Error>>): string {
  if (typeof stack !== "string") return "";
  // A message may quote a value that looks like a frame.
  const start = typeof message === "string" ? stack.indexOf(message) : -1;
  const rest = start < 0 ? stack : stack.slice(start + String(message).length);
  const first = rest.search(FIRST_FRAME);
  return first < 0 ? "" : rest.slice(first);
}

/** Gives an error another message, in its stack too. The frames stay. */
export function replaceMessage(error: Partial<Error>, message: string): void {
  const { stack, name = "Error" } = error;
  // Firefox and Safari keep the message out of the stack.
  const hasHeader = typeof stack === "string" && !/^[^\s:]*@/.test(stack);
  const frames = framesOf(error);
  define(error, "message", message);
  if (hasHeader) define(error, "stack", `${name}: ${message}${frames && `\n${frames}`}`);
}

/** The error, or a copy of it if its message is locked, as in the first releases of zod 4. */
export function unlocked(error: Error): Error {
  if (Object.getOwnPropertyDescriptor(error, "message")?.configurable !== false) return error;
  const { message: _, stack: __, ...fields } = Object.getOwnPropertyDescriptors(error);
  const copy = Object.defineProperties(Object.setPrototypeOf(new Error(), Object.getPrototypeOf(error)), fields);
  return Object.assign(copy, { message: error.message, stack: error.stack });
}

/** A report as the message of an error that is about to be shown. It starts on a line of its own. */
export function asMessage(report: string, headline = ""): string {
  return `${headline}\n${headline && "\n"}${report}`;
}
