/** A reader thread: answers queries, and keeps listings up to date. Its calls block, which is why it is a thread. */
import { parentPort } from "node:worker_threads";
import { toFailure } from "../../Model/Failure.ts";
import { TRASH } from "../../Model/Location.ts";
import { LiveListing } from "./LiveListing.ts";
import type { FromReader, ListingRequest, QueryName, ToReader } from "./protocol.ts";
import { queries } from "./queries.ts";
import { FolderSource } from "./Sources/FolderSource.ts";
import { TrashSource } from "./Sources/TrashSource.ts";

const listings = new Map<number, LiveListing>();

function send(message: FromReader, transfer: ArrayBuffer[] = []): void {
  parentPort?.postMessage(message, transfer);
}

function answer(name: QueryName, args: unknown[]): void {
  try {
    send({ type: "answer", value: (queries[name] as (...args: unknown[]) => unknown)(...args) });
  } catch (error) {
    send({ type: "answer", failure: toFailure(error, String(args[0])) });
  }
}

function route(listing: number, request: ListingRequest): void {
  if (request.type === "open") {
    const source = request.location === TRASH ? new TrashSource() : new FolderSource(request.location);
    listings.set(listing, new LiveListing(source, (event, moved) => send({ type: "listing", listing, event }, moved)));
    return;
  }
  listings.get(listing)?.handle(request);
  if (request.type === "close") listings.delete(listing);
}

parentPort?.on("message", (message: ToReader) => {
  if (message.type === "query") answer(message.name, message.args);
  else route(message.listing, message.request);
});
