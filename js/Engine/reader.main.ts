/** A reader thread: answers queries, and keeps listings up to date. Its calls block, which is why it is a thread. */
import { toFailure } from "../Model/Failure.ts";
import { connectToParent } from "./Threads/channel.ts";
import { letWindowGoFirst } from "./Threads/priority.ts";
import { noteGarbage } from "./Listing/garbage.ts";
import { LiveListing } from "./Listing/LiveListing.ts";
import type { Send } from "./Listing/Outbox.ts";
import type { FromReader, ListingRequest, QueryName, ToReader } from "./Listing/protocol.ts";
import { queries } from "./Locations/queries.ts";
import { ReadAhead } from "./Listing/ReadAhead.ts";
import { loadFinder, sourceOf } from "./Locations/sourceOf.ts";

letWindowGoFirst();

const listings = new Map<number, LiveListing>();
let readAhead: ReadAhead | undefined;

function answer(name: QueryName, args: unknown[]): void {
  try {
    send({ type: "answer", value: (queries[name] as (...args: unknown[]) => unknown)(...args) });
  } catch (error) {
    send({ type: "answer", failure: toFailure(error, String(args[0])) });
  }
  noteGarbage();
}

function open(id: number, location: string): void {
  const sendEvent: Send = (event, moved) => send({ type: "listing", listing: id, event }, moved);
  listings.set(id, readAhead?.claim(location, sendEvent) ?? new LiveListing(sourceOf(location), sendEvent));
  readAhead = undefined;
}

function route(id: number, request: ListingRequest): void {
  if (request.type === "open") open(id, request.location);
  const listing = listings.get(id);
  listing?.handle(request);
  if (request.type === "close" && listings.delete(id)) noteGarbage(listing?.entryCount);
}

const send = connectToParent<ToReader, FromReader>((message) => {
  if (message.type === "query") answer(message.name, message.args);
  else if (message.type === "listing") route(message.listing, message.request);
  else if (message.type === "load-finder") loadFinder(message.kind).prepare?.();
  else readAhead = new ReadAhead(sourceOf(message.location), message.arrangement);
});
