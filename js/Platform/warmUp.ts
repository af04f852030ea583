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

/** Loads a language's data, which the pages of one process share. */
export function warmUpLanguage(locale: string): void {
  new Intl.Collator(locale, { numeric: true }).compare("a", "b");
  new Intl.DateTimeFormat(locale, { dateStyle: "medium", timeStyle: "short" }).format(0);
  new Intl.NumberFormat(locale).format(0);
  new Intl.PluralRules(locale).select(0);
}

/** The same for fonts, and for the code that lays out text and icons. */
export function warmUpLayout(page: Document): void {
  const samples = ["13px", "600 13px", "12px", "600 12px", "600 11px"].map((font) => {
    const sample = page.createElement("button");
    const [icon, line] = ["svg", "path"].map((tag) => page.createElementNS("http://www.w3.org/2000/svg", tag));
    icon?.append(line ?? "");
    sample.style.cssText = `display: flex; font: ${font} system-ui, sans-serif`;
    sample.append(icon ?? "", "Aa 1");
    return sample;
  });
  page.body.append(...samples);
  page.body.getBoundingClientRect();
  for (const sample of samples) sample.remove();
}
