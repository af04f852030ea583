import { ReaderPool } from "./ReaderPool.ts";

describe("ReaderPool", () => {
  let pool, threads;
  const pass = async (milliseconds) => {
    for (const step of [0, milliseconds]) {
      jasmine.clock().tick(step);
      for (let turn = 0; turn < 20; turn++) await undefined;
    }
  };
  const living = () => threads.filter(({ isClosed }) => !isClosed);

  beforeEach(() => {
    jasmine.clock().install();
    threads = [];
    // These threads answer a query with its path, except under /dead.
    pool = new ReaderPool((say, die) => {
      const thread = { say, die, isClosed: false, opened: 0 };
      threads.push(thread);
      return {
        send({ args, request }) {
          if (request?.type === "open") thread.opened++;
          if (args && !args[0].includes("/dead")) say({ type: "answer", value: args[0] });
        },
        close: () => (thread.isClosed = true),
      };
    });
  });
  afterEach(() => jasmine.clock().uninstall());

  it("answers quick queries with one thread", async () => {
    const paths = ["/a", "/b", "/a"];
    expect(await Promise.all(paths.map((path) => pool.query("inspect", path)))).toEqual(paths);
    expect(threads.length).toBe(1);
  });

  it("works round a hung thread, and spends no more on trying its path again", async () => {
    for (let attempt = 0; attempt < 5; attempt++) pool.query("inspect", "/dead");
    const answers = Promise.all([pool.query("inspect", "/a"), pool.query("inspect", "/b")]);
    await pass(200);
    expect(await answers).toEqual(["/a", "/b"]);
    expect(await pool.query("inspect", "/c")).toBe("/c");
    expect(threads.length).toBe(2);
  });

  it("keeps one spare when a hung thread comes back", async () => {
    const [late] = [pool.query("inspect", "/dead"), pool.query("inspect", "/a")];
    await pass(1000);
    threads[0].say({ type: "answer", value: "late" });
    expect([await late, living().length]).toEqual(["late", 1]);
  });

  it("fails the query of a thread that dies, and does not use it again", async () => {
    const outcome = pool.query("inspect", "/dead").catch(({ failure }) => failure);
    await pass(0);
    threads[0].die("crash");
    expect(await outcome).toEqual({ code: "engine-stopped", path: "/dead", detail: "crash" });
    expect([await pool.query("inspect", "/a"), living()]).toEqual(["/a", [threads[1]]]);
  });

  it("gives each volume a thread, which ends with its last listing and harms no other", () => {
    const heard = [];
    const [a, b] = ["1", "1", "2"].map((volume) =>
      pool.openListing({ volume }, { location: "/x" }, ({ type }) => heard.push(volume + type)),
    );
    threads[1].die("crash");
    a.close();
    expect([heard, living()]).toEqual([["2ended"], [threads[0]]]);
    b.close();
    expect(living()).toEqual([]);
  });

  const searchIn = (folder) => {
    const location = `search:${JSON.stringify({ folder })}`;
    return pool.openListing({ volume: location, isRead: "on-each-visit" }, { location }, () => undefined);
  };

  it("gives the next question the thread of a search that was left, in place of a fresh one", async () => {
    const first = searchIn("/a");
    await pass(1000);
    first.close();
    searchIn("/b");
    await pass(200);
    expect(living()).toEqual(threads);
    expect(threads.map(({ opened }) => opened)).toEqual([2, 0]);
  });

  it("sets one thread aside while a search is typed, and ends it if none comes", async () => {
    pool.warmUp();
    pool.expectFinding("search");
    pool.expectFinding("search");
    searchIn("/a");
    await pass(1000);
    expect(threads.map(({ opened }) => opened)).toEqual([0, 1]);
    pool.expectFinding("search");
    await pass(60_000);
    expect(threads.map(({ isClosed }) => isClosed)).toEqual([false, false, true]);
  });

  it("does not use the thread of a search again that hangs or has died", async () => {
    const [hung, dead] = [searchIn("/dead"), searchIn("/a")];
    threads[1].die("crash");
    for (const search of [hung, dead]) search.close();
    await pass(200);
    threads[0].say({ type: "answer" });
    expect([await pool.query("inspect", "/a"), living()]).toEqual(["/a", [threads[2]]]);
  });

  it("leaves no thread behind", async () => {
    pool.openListing("1", "/x", () => undefined);
    pool.expectFinding("search");
    await pool.query("inspect", "/a");
    pool.dispose();
    await pass(1000);
    expect(living()).toEqual([]);
  });
});
