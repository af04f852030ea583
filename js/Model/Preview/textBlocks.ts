const MAX_LINES = 80;
const MAX_CHARACTERS = 4000;

/** Cuts text into pieces that are each quick to lay out: after a line, unless one line alone is too long. */
export function textBlocks(text: string): string[] {
  const blocks: string[] = [];
  for (let start = 0; start < text.length;) {
    const window = text.slice(start, start + MAX_CHARACTERS);
    const lines = window.split("\n", MAX_LINES + 1);
    const isRest = lines.length <= MAX_LINES && start + window.length === text.length;
    const wholeLines = lines.length > 1 ? lines.slice(0, -1).join("\n").length + 1 : 0;
    const wholeCharacters = window.replace(/[\ud800-\udbff]$/, "").length;
    const length = isRest ? window.length : wholeLines || window.lastIndexOf(" ") + 1 || wholeCharacters;
    blocks.push(window.slice(0, length));
    start += length;
  }
  return blocks;
}
