import { diagnostics, Service } from "./Service.ts";

describe("Service", () => {
  let service, heard;
  const listen = (name) => service.subscribe((change) => heard.push(`${name} ${change}`));
  beforeEach(() => {
    service = new Service("all");
    heard = [];
  });

  it('fires "update", by default with everything', () => {
    service.on("update", (change) => heard.push(change));
    service.once("update", () => heard.push("once"));
    service.notify();
    service.notify("one");
    expect(heard).toEqual(["all", "once", "one"]);
  });

  it("keeps the order of changes when a listener causes another", () => {
    service.subscribe((change) => change === 1 && service.notify(2));
    listen("a");
    listen("b");
    service.notify(1);
    expect(heard).toEqual(["a 1", "b 1", "a 2", "b 2"]);
  });

  it("reports a listener that throws, and goes on", () => {
    const report = spyOn(diagnostics, "report");
    service.subscribe(jasmine.createSpy().and.throwError("fault"));
    listen("a");
    service.notify(1);
    service.notify(2);
    expect(heard).toEqual(["a 1", "a 2"]);
    expect(report.calls.allArgs()).toEqual([[new Error("fault")], [new Error("fault")]]);
  });

  it("tells nothing to a listener that was disposed, even during the same change", () => {
    service.subscribe(() => unsubscribe());
    const unsubscribe = listen("a");
    service.notify(1);
    expect(heard).toEqual([]);
    expect(service.listenerCount("update")).toBe(1);
  });

  describe("with a listener that answers its own changes", () => {
    const loop = [jasmine.objectContaining({ message: jasmine.stringContaining("its own changes") })];
    let report;
    beforeEach(() => (report = spyOn(diagnostics, "report")));

    it("cuts it off, reports it once, and works as before afterwards", () => {
      service.subscribe((change) => change === "ping" && service.notify("ping"));
      service.notify("ping");
      expect(report.calls.allArgs()).toEqual([loop]);
      listen("a");
      service.notify(1);
      expect(heard).toEqual(["a 1"]);
      expect(report).toHaveBeenCalledTimes(1);
    });

    it("cuts off a loop through several services", () => {
      const ring = [service, new Service("b"), new Service("c")];
      ring.forEach((each, index) => each.subscribe(() => ring[(index + 1) % 3].notify()));
      service.notify();
      expect(report.calls.allArgs()).toEqual([loop]);
    });

    it("cuts off a loop that doubles at every turn", () => {
      service.subscribe(() => [1, 2].forEach((change) => service.notify(change)));
      service.notify();
      expect(report.calls.allArgs()).toEqual([loop]);
    });

    it("still delivers what the other listeners change", () => {
      const other = new Service("other");
      let [sent, received] = [0, 0];
      service.subscribe(() => service.notify());
      service.subscribe(() => other.notify(++sent));
      other.subscribe(() => received++);
      service.notify();
      expect(received).toBe(sent);
    });

    it("lets it be if it comes to rest, and any number of changes that are no loop", () => {
      const other = new Service("other");
      service.subscribe((left) => left > 0 && service.notify(left - 1));
      other.subscribe(() => Array.from({ length: 5000 }, () => service.notify(0)));
      listen("a");
      service.notify(20);
      other.notify();
      expect(heard.length).toBe(21 + 5000);
      expect(report).not.toHaveBeenCalled();
    });
  });
});
