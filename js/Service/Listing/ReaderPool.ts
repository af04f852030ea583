/**
 * The reader threads. A call into a dead mount never returns, so no thread is trusted with two volumes: each volume
 * has one for its listings, and a query, whose path may lead anywhere, has one to itself while it runs.
 */
import { sep } from "node:path";
import type {
  FromReader,
  ListingEvent,
  ListingRequest,
  Queries,
  QueryName,
  ToReader,
} from "../../Engine/Listing/protocol.ts";
import { isArchiveName } from "../../Model/Archive.ts";
import { FailureError } from "../../Model/Failure.ts";
import { type Finding, findingOf } from "../../Model/Finding.ts";
import type { Channel, ConnectReader } from "../../Platform/Background.ts";

/** How long a query waits for a busy thread before another is started. */
const PATIENCE_MS = 150;
const SPARE_DELAY_MS = 400;
/** How long a closed listing has for ending its child processes, and its thread for showing that it does not hang. */
const GRACE_MS = 100;
/** How long a thread waits for the next question of a search. */
const RESERVED_MS = 20_000;

type Answer = Extract<FromReader, { type: "answer" }>;

interface Thread {
  channel: Channel<ToReader>;
  onAnswer?: (answer: Answer) => void;
  listings: Map<number, (event: ListingEvent) => void>;
}

export interface ListingChannel {
  send(request: ListingRequest): void;
  close(): void;
}

export class ReaderPool {
  private spare?: Thread;
  /** Set aside for the next search. It saves 70 to 130 ms of a search by name that takes 400 ms without it. */
  private searcher?: Thread;
  private searcherTimer?: ReturnType<typeof setTimeout>;
  private busyCount = 0;
  private nextListing = 1;
  private isDisposed = false;
  private readonly waiting: ((thread: Thread) => void)[] = [];
  private readonly hosts = new Map<string, Thread>();
  /** Queries about one path run in turn, so that trying a dead mount again costs no further thread. */
  private readonly lanes = new Map<string, Promise<unknown>>();

  constructor(private readonly connect: ConnectReader) {}

  /** Has a thread ready for the next query. */
  warmUp(): void {
    if (!this.isDisposed && this.busyCount === 0) this.spare ??= this.start();
  }

  /** Has a thread load the finder while the user is still typing the question. */
  expectFinding(kind: Finding["kind"]): void {
    if (this.isDisposed) return;
    this.reserve(this.searcher ?? this.start()).channel.send({ type: "load-finder", kind });
  }

  query<Name extends QueryName>(name: Name, ...args: Parameters<Queries[Name]>): Promise<ReturnType<Queries[Name]>> {
    const [path] = args;
    const run = (): Promise<unknown> => this.run(name, args);
    const result = this.lanes.get(path)?.then(run, run) ?? run();
    const leave = (): void => void (this.lanes.get(path) === result && this.lanes.delete(path));
    this.lanes.set(path, result);
    result.then(leave, leave);
    return result as Promise<ReturnType<Queries[Name]>>;
  }

  /** Asks the disk only where a name on the way could be that of an archive. */
  async archiveOf(path: string): Promise<string | undefined> {
    return path.split(sep).some(isArchiveName) ? this.query("archiveOf", path) : undefined;
  }

  openListing(volume: string, location: string, onEvent: (event: ListingEvent) => void): ListingChannel {
    const thread = this.hosts.get(volume) ?? this.takeForHosting(location);
    const listing = this.nextListing++;
    const send = (request: ListingRequest): void => thread.channel.send({ type: "listing", listing, request });
    this.hosts.set(volume, thread);
    thread.listings.set(listing, onEvent);
    send({ type: "open", location });
    return {
      send,
      close: () => {
        send({ type: "close" });
        thread.listings.delete(listing);
        if (thread.listings.size > 0) return;
        const kind = findingOf(location)?.kind;
        if (kind === "search" && this.hosts.get(volume) === thread) this.keepIfAnswering(thread, location);
        else this.retire(thread, kind && GRACE_MS);
      },
    };
  }

  dispose(): void {
    this.isDisposed = true;
    clearTimeout(this.searcherTimer);
    for (const thread of [...this.hosts.values(), this.spare, this.searcher]) if (thread) this.retire(thread);
  }

  private async run(name: QueryName, args: unknown[]): Promise<unknown> {
    const thread = await this.borrow();
    const { value, failure } = await new Promise<Answer>((resolve) => {
      thread.onAnswer = (answer) => {
        thread.onAnswer = undefined;
        this.busyCount--;
        if (answer.failure?.code !== "engine-stopped") this.giveBack(thread);
        resolve(answer);
      };
      thread.channel.send({ type: "query", name, args });
    });
    if (failure) throw new FailureError(failure.code, failure.path || String(args[0]), failure.detail);
    return value;
  }

  private borrow(): Promise<Thread> {
    return new Promise((resolve) => {
      const lend = (thread: Thread): void => {
        this.busyCount++;
        resolve(thread);
      };
      if (this.spare || this.busyCount === 0) return lend(this.takeSpare());
      this.waiting.push(lend);
      if (this.waiting.length === 1) this.relieveLater();
    });
  }

  private relieveLater(): void {
    const [first] = this.waiting;
    setTimeout(() => {
      if (first && this.waiting[0] === first) this.waiting.shift()?.(this.start());
      if (this.waiting.length) this.relieveLater();
    }, PATIENCE_MS);
  }

  private giveBack(thread: Thread): void {
    const next = this.waiting.shift();
    if (next) next(thread);
    else if (this.spare || this.isDisposed) this.retire(thread);
    else this.spare = thread;
  }

  /** While a search is typed, one question follows another, and a thread that has searched is the quickest at it. */
  private keepIfAnswering(thread: Thread, location: string): void {
    this.forget(thread);
    const timer = setTimeout(() => {
      thread.onAnswer = undefined;
      thread.channel.close();
    }, GRACE_MS);
    thread.onAnswer = ({ failure }) => {
      if (failure) return;
      thread.onAnswer = undefined;
      clearTimeout(timer);
      if (this.isDisposed) this.retire(thread);
      else this.reserve(thread);
    };
    thread.channel.send({ type: "query", name: "volumeOf", args: [location] });
  }

  private takeSpare(): Thread {
    const thread = this.spare ?? this.start();
    this.spare = undefined;
    return thread;
  }

  private reserve(thread: Thread): Thread {
    if (this.searcher && this.searcher !== thread) this.retire(this.searcher);
    clearTimeout(this.searcherTimer);
    this.searcherTimer = setTimeout(() => this.searcher && this.retire(this.searcher), RESERVED_MS);
    return (this.searcher = thread);
  }

  private takeForHosting(location: string): Thread {
    const { searcher } = this;
    if (searcher && findingOf(location)?.kind === "search") {
      this.searcher = undefined;
      return searcher;
    }
    setTimeout(() => this.warmUp(), SPARE_DELAY_MS);
    return this.takeSpare();
  }

  private start(): Thread {
    const onMessage = (message: FromReader): void => {
      if (message.type === "answer") thread.onAnswer?.(message);
      else thread.listings.get(message.listing)?.(message.event);
    };
    const onStop = (detail: string): void => {
      const failure = { code: "engine-stopped", path: "", detail } as const;
      this.retire(thread);
      thread.onAnswer?.({ type: "answer", failure });
      for (const onEvent of [...thread.listings.values()]) onEvent({ type: "ended", failure });
    };
    const thread: Thread = { channel: this.connect(onMessage, onStop), listings: new Map() };
    return thread;
  }

  private forget(thread: Thread): void {
    for (const [volume, host] of this.hosts) if (host === thread) this.hosts.delete(volume);
    if (this.spare === thread) this.spare = undefined;
    if (this.searcher === thread) this.searcher = undefined;
  }

  private retire(thread: Thread, graceMs?: number): void {
    this.forget(thread);
    if (graceMs) setTimeout(() => thread.channel.close(), graceMs);
    else thread.channel.close();
  }
}
