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
});
