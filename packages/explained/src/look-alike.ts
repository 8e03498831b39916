/**
 * A new object or function that has a schema's class and fields, with some of them replaced. The
 * inherited methods stay bound to the schema itself, since they may use private fields.
 */
export function lookAlike(schema: object, replaced: Readonly<Record<string, unknown>>): object {
  const copy: object = typeof schema === "function" ? Function.prototype.bind.call(schema, undefined) : {};
  const isBuiltIn = (holder: object | null): holder is null =>
    holder === null || holder === Object.prototype || holder === Function.prototype;
  for (const [key, value] of Object.entries(replaced)) {
    const enumerable = Object.prototype.propertyIsEnumerable.call(schema, key);
    Object.defineProperty(copy, key, { value, enumerable, writable: true, configurable: true });
  }
  for (let holder: object | null = schema; !isBuiltIn(holder); holder = Object.getPrototypeOf(holder)) {
    for (const key of Reflect.ownKeys(holder)) {
      if (key === "constructor" || Object.hasOwn(copy, key)) continue;
      const { value, get, enumerable } = Object.getOwnPropertyDescriptor(holder, key) as PropertyDescriptor;
      const isMethod = holder !== schema && typeof value === "function";
      const field = get
        ? { get: () => Reflect.get(schema, key) }
        : { value: isMethod ? value.bind(schema) : value, writable: true };
      Object.defineProperty(copy, key, { ...field, enumerable: enumerable && holder === schema, configurable: true });
    }
  }
  return Object.setPrototypeOf(copy, Object.getPrototypeOf(schema));
}
