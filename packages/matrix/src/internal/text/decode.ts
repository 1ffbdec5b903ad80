import { describe } from "../describe.js";
import { lineNumber } from "./lines.js";

// A global in browsers, Node, Deno and Bun alike, but not part of the language's own types.
declare const TextDecoder: new (
  encoding: string,
  options: { fatal: boolean },
) => { decode(bytes: Uint8Array): string };

const CTRL_Z = "\x1a";
const REMEDY = "save the file as text, in UTF-8 or in UTF-16 with a byte-order mark";

function encodingOf(bytes: Uint8Array): string {
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return "UTF-16LE";
  return bytes[0] === 0xfe && bytes[1] === 0xff ? "UTF-16BE" : "UTF-8";
}

function decodeBytes(bytes: Uint8Array): string {
  const encoding = encodingOf(bytes);
  const decoder = new TextDecoder(encoding, { fatal: true });
  try {
    return decoder.decode(bytes);
  } catch (cause) {
    throw new TypeError(`Matrix.fromText: the bytes are not valid ${encoding}; ${REMEDY}`, { cause });
  }
}

function textOf(source: unknown): string {
  if (typeof source === "string") return source;
  if (ArrayBuffer.isView(source))
    return decodeBytes(new Uint8Array(source.buffer, source.byteOffset, source.byteLength));
  if (Object.prototype.toString.call(source) === "[object ArrayBuffer]")
    return decodeBytes(new Uint8Array(source as ArrayBuffer));
  throw new TypeError(`Matrix.fromText: expected a string or bytes, got ${describe(source)}`);
}

/** The text of a string or of a file's bytes, without its byte-order mark, or the Ctrl-Z with which DOS ends a file. */
export function decode(source: unknown): string {
  const text = textOf(source).replace(/^\ufeff+/, "");
  const nul = text.indexOf("\0");
  if (nul >= 0)
    throw new TypeError(`Matrix.fromText: line ${lineNumber(text, nul)} has a NUL character; ${REMEDY}`);
  // An editor may have added a line end after it.
  let end = text.length;
  while (end > 0 && `\r\n${CTRL_Z}`.includes(text[end - 1])) end--;
  const mark = text.indexOf(CTRL_Z, end);
  return mark < 0 ? text : text.slice(0, mark);
}
