import { describe } from "./describe.js";

// A global in browsers, Node, Deno and Bun alike, but not part of the language's own types.
declare const TextDecoder: new (
  encoding: string,
  options: { fatal: boolean },
) => { decode(bytes: Uint8Array): string };

export const LINE_BREAK = /\r\n|\r|\n/;

function encodingOf(bytes: Uint8Array): string {
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return "UTF-16LE";
  return bytes[0] === 0xfe && bytes[1] === 0xff ? "UTF-16BE" : "UTF-8";
}

function refuse(text: string, at: number, cause: string): never {
  const line = text.slice(0, at).split(LINE_BREAK).length;
  throw new TypeError(
    `Matrix.fromText: line ${line} ${cause}; save the file as UTF-8, or as UTF-16 with a byte-order mark`,
  );
}

function decodeBytes(bytes: Uint8Array): string {
  const encoding = encodingOf(bytes);
  try {
    return new TextDecoder(encoding, { fatal: true }).decode(bytes);
  } catch {
    // Decoded leniently, the first replacement character shows where the trouble is.
    const text = new TextDecoder(encoding, { fatal: false }).decode(bytes);
    return refuse(text, text.indexOf("\ufffd"), `is not valid ${encoding}`);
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

/** The text of a string or of a file's bytes, without its byte-order mark. */
export function decode(source: unknown): string {
  const text = textOf(source).replace(/^\ufeff+/, "");
  const nul = text.indexOf("\0");
  return nul < 0 ? text : refuse(text, nul, "has a NUL character, as binary files and unmarked UTF-16 do");
}
