import { JobService } from "./JobService.ts";

describe("JobService", () => {
  let jobs, engines;
  const trash = (path) => jobs.run({ kind: "trash", sources: [path] });
  const ask = (job, id, path) => engines[0].say({ type: "question", job, id, question: { kind: "no-trash", path } });
  const asked = () => jobs.questions.map(({ question }) => question.path);
  beforeEach(() => {
    engines = [];
    jobs = new JobService((say, die) => {
      engines.push({ say, die, send: jasmine.createSpy() });
      return engines.at(-1);
    });
  });

  it("starts one engine when first needed, and gives each job its own report", async () => {
    expect(engines).toEqual([]);
    const reports = Promise.all([trash("/a"), trash("/b")]);
    for (const job of [2, 1, 1]) engines[0].say({ type: "end", job, report: { results: [job] } });
    expect([await reports, engines.length, jobs.jobs]).toEqual([[{ results: [1] }, { results: [2] }], 1, []]);
  });

  it("updates and withdraws questions, and closes all of a job's on Cancel", () => {
    for (const path of ["/a", "/b"]) trash(path);
    for (const question of [
      [1, 1, "a"],
      [2, 1, "b"],
      [1, 2, "c"],
      [1, 1, "a again"],
      [2, 2, "d"],
    ])
      ask(...question);
    engines[0].say({ type: "withdraw", job: 2, id: 2 });
    expect(asked()).toEqual(["a again", "b", "c"]);
    const answer = { choice: "cancel", applyToAll: false };
    jobs.answer(jobs.questions[2], answer);
    expect(engines[0].send).toHaveBeenCalledWith({ type: "answer", job: 1, question: 2, answer });
    expect(asked()).toEqual(["b"]);
  });

  it("fails every job when the engine dies, leaves nobody waiting, and starts another", async () => {
    const waiting = Promise.all([trash("/a"), trash("/b"), jobs.loadHistory()]);
    engines[0].say({ type: "progress", job: 2, progress: { current: "/b/inner" } });
    ask(1, 1, "/a");
    engines[0].die("SIGKILL");
    const failed = (path) => ({
      outcome: "failed",
      results: [],
      notDone: [{ path, failure: { code: "engine-stopped", path, detail: "SIGKILL" } }],
    });
    expect([await waiting, asked()]).toEqual([[failed("/a"), failed("/b/inner"), []], []]);
    trash("/c");
    expect(engines[1].send).toHaveBeenCalledTimes(1);
  });
});
