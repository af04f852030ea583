/** The journal's format: one file for each operation, one JSON record a line. docs/safety.md describes it. */
import * as v from "valibot";
import { EncodingsSchema, ExtractSchema } from "../Archives/protocol.ts";
import { CompressSchema } from "../Compress/protocol.ts";
import { MirrorSchema } from "../Compare/protocol.ts";
import { TrashDuplicatesSchema } from "../Duplicates/protocol.ts";
import { RenameManySchema } from "../Renaming/protocol.ts";

export const JOURNAL_VERSION = 1;

const text = v.string();
const number = v.number();
const flag = v.optional(v.boolean());

/** `undoes` is the step that this one takes back. */
const step = { id: number, undoes: v.optional(number) };
/** `inode`, `links` and `fingerprint` recognise the item. `lockedMode` is the mode of a read-only folder. */
const relocation = {
  ...step,
  from: text,
  to: text,
  inode: text,
  links: number,
  fingerprint: number,
  lockedMode: v.optional(number),
  overwrites: flag,
};
/** Set for an item that this operation made. Its fingerprint then covers the whole tree. */
const made = v.optional(v.object({ copyOf: v.optional(text) }));
const folder = {
  ...step,
  path: text,
  attributes: v.optional(
    v.object({ mode: number, uid: number, gid: number, modified: number, extended: v.array(v.tuple([text, text])) }),
  ),
};

const StepSchema = v.variant("kind", [
  v.object({ kind: v.literal("move"), ...relocation }),
  v.object({ kind: v.literal("trash"), ...relocation, record: text, made }),
  v.object({ kind: v.literal("restore"), ...relocation, record: text, made }),
  v.object({
    kind: v.literal("publish"),
    ...relocation,
    source: v.optional(text),
    role: v.picklist(["copy", "move", "new"]),
    missing: v.optional(v.array(text)),
    unlocked: v.optional(v.array(v.object({ relative: text, mode: number }))),
  }),
  v.object({ kind: v.literal("release"), ...step, path: text, publish: number }),
  v.object({ kind: v.literal("make-folder"), ...folder }),
  v.object({ kind: v.literal("remove-folder"), ...folder }),
  /** `item` recognises an item whose permissions the user changed. */
  v.object({
    kind: v.literal("set-mode"),
    ...step,
    path: text,
    before: number,
    after: number,
    item: v.optional(v.object({ inode: text, fingerprint: number })),
  }),
  v.object({ kind: v.literal("set-record"), ...step, path: text, record: text, isPresent: v.boolean() }),
  /** `isHandedOver`: to the system's trash, and so not destroyed. */
  v.object({ kind: v.literal("discard"), ...step, path: text, isHandedOver: flag }),
]);

const sources = v.array(text);
const RequestSchema = v.variant("kind", [
  v.object({
    kind: v.picklist(["copy", "move", "link"]),
    sources,
    destination: text,
    verify: flag,
    encodings: EncodingsSchema,
  }),
  v.object({ kind: v.literal("duplicate"), sources, verify: flag }),
  v.object({ kind: v.picklist(["trash", "delete", "restore"]), sources }),
  v.object({ kind: v.literal("set-mode"), sources, mode: number, mask: number }),
  v.object({ kind: v.literal("rename"), source: text, name: text }),
  RenameManySchema,
  MirrorSchema,
  TrashDuplicatesSchema,
  ExtractSchema,
  CompressSchema,
  /** `content` is base64, and absent for a folder. */
  v.object({
    kind: v.literal("create"),
    destination: text,
    name: text,
    content: v.optional(text),
    numberIfTaken: v.boolean(),
  }),
]);

const SummarySchema = v.object({
  id: text,
  kind: v.picklist([
    "copy",
    "move",
    "link",
    "duplicate",
    "trash",
    "delete",
    "restore",
    "rename",
    "create",
    "set-mode",
    "compress",
    "extract",
    "trash-duplicates",
    "mirror",
    "rename-many",
  ]),
  time: number,
  changedAt: number,
  count: number,
  first: text,
  destination: v.optional(text),
  state: v.picklist(["done", "undone", "interrupted"]),
  reversible: v.boolean(),
  leftOut: v.optional(number),
  isPartlyUndone: flag,
});

const RecordSchema = v.variant("type", [
  v.object({
    type: v.literal("operation"),
    version: v.literal(JOURNAL_VERSION),
    summary: SummarySchema,
    request: RequestSchema,
  }),
  v.object({ type: v.literal("run"), direction: v.picklist(["do", "undo", "redo"]) }),
  v.object({ type: v.literal("staging"), folder: text }),
  v.object({ type: v.literal("confirmed"), identities: v.array(text) }),
  v.object({ type: v.literal("intent"), steps: v.array(StepSchema) }),
  v.object({ type: v.literal("outcome"), failed: v.array(number) }),
  v.object({ type: v.literal("end"), version: v.literal(JOURNAL_VERSION), summary: SummarySchema }),
]);

export type Step = v.InferOutput<typeof StepSchema>;
export type StepOf<Kind extends Step["kind"]> = Extract<Step, { kind: Kind }>;
export type Relocation = Extract<Step, { from: string }>;
export type StoredRequest = v.InferOutput<typeof RequestSchema>;
export type JournalRecord = v.InferOutput<typeof RecordSchema>;
export type Header = Extract<JournalRecord, { type: "operation" }>;
export type Direction = Extract<JournalRecord, { type: "run" }>["direction"];

/** "newer" is a record that a later version of the program wrote. */
export function parseRecord(line: string): JournalRecord | "newer" | "damaged" {
  let data: unknown;
  try {
    data = JSON.parse(line);
  } catch {
    return "damaged";
  }
  if (v.is(RecordSchema, data)) return data;
  return v.is(v.object({ version: v.pipe(number, v.gtValue(JOURNAL_VERSION)) }), data) ? "newer" : "damaged";
}
