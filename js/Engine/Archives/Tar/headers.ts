/** Names are taken from the bytes here, because the library reads them as UTF-8 and so loses any that are not. */
import type { Buffer } from "node:buffer";
import { Header } from "tar/header";
import { decodeBytes } from "../../../Model/Bytes.ts";
import { bestEffort } from "../../System/files.ts";

export interface TarHeader {
  type: string;
  name: string;
  link: string;
  size: number;
  mode?: number;
  modified: number;
}

/** Undefined if it is damaged. */
export function parseHeader(block: Buffer): TarHeader | undefined {
  const header = bestEffort(() => new Header(block));
  if (!header?.cksumValid) return undefined;
  const prefix = block.toString("latin1", 257, 263) === "ustar\0" ? textOf(block.subarray(345, 500)) : "";
  return {
    type: textOf(block.subarray(156, 157)) || "0",
    name: (prefix && `${prefix}/`) + textOf(block.subarray(0, 100)),
    link: textOf(block.subarray(157, 257)),
    size: header.size ?? 0,
    mode: header.mode,
    modified: Number(header.mtime) || 0,
  };
}

/** A pax header is lines of "length key=value". Undefined if it is damaged. */
export function parsePax(body: Buffer): [key: string, value: string][] | undefined {
  const records: [string, string][] = [];
  for (let at = 0; at < body.length && body[at] !== 0;) {
    const [space, equals] = [body.indexOf(" ", at), body.indexOf("=", at)];
    const end = at + Number(body.toString("latin1", at, space));
    if (space < 0 || equals < space || !(end > equals) || body[end - 1] !== 0x0a) return undefined;
    records.push([body.toString("latin1", space + 1, equals), textOf(body.subarray(equals + 1, end - 1))]);
    at = end;
  }
  return records;
}

export function textOf(field: Buffer): string {
  const end = field.indexOf(0);
  return decodeBytes(end < 0 ? field : field.subarray(0, end));
}
