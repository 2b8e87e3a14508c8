/** Whether a parsed value is a JSON object, and not an array or `null`. */
export function isObject(value: unknown): value is Record<string, any> {
  return typeof value === "object" && value !== null && !Array.isArray(value);
}

/** Parses a JSON object, or gives `undefined`. The parser's own error is dropped because it quotes the text. */
export function parseObject(text: string): Record<string, any> | undefined {
  try {
    const value: unknown = JSON.parse(text);
    return isObject(value) ? value : undefined;
  } catch {
    return undefined;
  }
}

/** A copy of an app's content as it will be on the wire, so that later changes to the original do not reach it. */
export function copyContent(content: unknown): Record<string, any> {
  if (!isObject(content)) throw new TypeError(`content must be an object, not ${JSON.stringify(content)}`);
  return JSON.parse(JSON.stringify(content));
}

const MAX_DEPTH = 100;

/** `JSON.parse` takes deeper nesting than `JSON.stringify` can write, and one such event must not stop every sync. */
export function serialise(record: object): string {
  try {
    return JSON.stringify(record);
  } catch {
    return JSON.stringify(toDepth(record, MAX_DEPTH));
  }
}

function toDepth(value: unknown, depth: number): unknown {
  if (!Array.isArray(value) && !isObject(value)) return value;
  if (depth === 0) return null;
  if (Array.isArray(value)) return value.map((item) => toDepth(item, depth - 1));
  return Object.fromEntries(Object.entries(value).map(([key, item]) => [key, toDepth(item, depth - 1)]));
}
