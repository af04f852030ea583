/** Text typed while the palette or the search bar loads. It is buffered, because in the list it would select a file. */

let typed = "";
let hold: AbortController | undefined;

export function holdKeysUntil(loaded: Promise<unknown>): void {
  const holding = new AbortController();
  takeEarlyText();
  hold = holding;
  document.addEventListener("keydown", keep, { capture: true, signal: holding.signal });
  void loaded.finally(() => holding.abort());
}

export function takeEarlyText(): string {
  const text = typed;
  typed = "";
  hold?.abort();
  return text;
}

function keep(event: KeyboardEvent): void {
  event.preventDefault();
  event.stopPropagation();
  if (event.key.length === 1 && !(event.ctrlKey || event.metaKey || event.altKey)) typed += event.key;
}
