import fs from "node:fs";

const USUAL_FILE_THREADS = 4;

/** Enlarges the pool that makes Node's asynchronous calls. It is sized by the first call, so this must come before. */
export function addFileThreads(count: number): void {
  const { UV_THREADPOOL_SIZE: inherited } = process.env;
  process.env.UV_THREADPOOL_SIZE = String(USUAL_FILE_THREADS + count);
  fs.promises.access(process.execPath).catch(() => undefined);
  // The programs that the user opens must not inherit it.
  if (inherited === undefined) delete process.env.UV_THREADPOOL_SIZE;
  else process.env.UV_THREADPOOL_SIZE = inherited;
}

/** Loads what the first picture needs and the pages of one process share: a language's data, and fonts. */
export function warmUp(locale: string, page: Document): void {
  new Intl.DateTimeFormat(locale, { dateStyle: "medium", timeStyle: "short" }).format(0);
  new Intl.NumberFormat(locale).format(0);
  new Intl.PluralRules(locale).select(0);
  const samples = ["13px", "600 13px", "12px", "600 12px", "600 11px"].map((font) => {
    const sample = page.createElement("button");
    sample.style.font = `${font} system-ui, sans-serif`;
    sample.textContent = "Aa";
    return sample;
  });
  page.body.append(...samples);
  page.body.getBoundingClientRect();
  for (const sample of samples) sample.remove();
}
