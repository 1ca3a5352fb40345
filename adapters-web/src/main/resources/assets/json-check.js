// Finds the first mistake in settings. JSON.parse cannot: browsers word its errors differently,
// some give no position, and it lets a repeated key through.

// biome-ignore lint/suspicious/noControlCharactersInRegex: JSON forbids them in a string.
const STRING_PART = /[^"\\\u0000-\u001f]+|\\["\\/bfnrt]|\\u[0-9a-fA-F]{4}/y;
const LITERAL = /-?(?:0|[1-9]\d*)(?:\.\d+)?(?:[eE][+-]?\d+)?|true|false|null/y;
const SPACE = /[ \t\r\n]*/y;
const MAX_DEPTH = 64;

/** Returns `{ at, message }`, or null if the text is one JSON object with no repeated key. */
export function firstMistake(text) {
  let at = 0;

  function fail(message, where = at) {
    throw { at: where, message };
  }

  function take(pattern) {
    pattern.lastIndex = at;
    const found = pattern.test(text);
    if (found) at = pattern.lastIndex;
    return found;
  }

  function next() {
    take(SPACE);
    return text[at];
  }

  function string() {
    const start = at++;
    while (take(STRING_PART));
    if (text[at] === "\\") fail("A backslash must be doubled, or start an escape such as \\n.");
    if (text[at++] !== '"') fail("This text has no closing quote on its line.", start);
    return JSON.parse(text.slice(start, at));
  }

  function items(closing, item) {
    at++;
    while (next() !== closing) {
      item();
      if (next() === closing) break;
      if (text[at] !== ",") fail(`Expected a comma or ${closing} here.`);
      const comma = at++;
      if (next() === closing) fail("The last item takes no comma.", comma);
    }
    at++;
  }

  function member(keys, depth) {
    if (next() !== '"') fail("Expected a key in double quotes.");
    const start = at;
    const key = string();
    if (keys.has(key)) fail("This key is already in the object.", start);
    keys.add(key);
    if (next() !== ":") fail("Expected a colon after the key.");
    at++;
    value(depth);
  }

  function value(depth) {
    const first = next();
    if ((first === "{" || first === "[") && depth === MAX_DEPTH) fail("This is nested too deep.");
    if (first === "{") {
      const keys = new Set();
      items("}", () => member(keys, depth + 1));
    } else if (first === "[") {
      items("]", () => value(depth + 1));
    } else if (first === '"') {
      string();
    } else if (!take(LITERAL)) {
      fail("Expected a value. Text goes in double quotes.");
    }
  }

  try {
    if (next() !== "{") fail("Settings must be an object, in { and }.");
    value(0);
    if (next() !== undefined) fail("Nothing may follow the closing }.");
    return null;
  } catch (mistake) {
    return mistake;
  }
}
