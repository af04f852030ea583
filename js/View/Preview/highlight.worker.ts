import hljs from "highlight.js/lib/common";
import { extensionOf } from "../../Model/FileKind.ts";

export interface HighlightQuestion {
  name: string;
  blocks: string[];
}

/** A block's text in runs, each with its scope or "". It is JSON, so that only blocks in view cost the page anything. */
export type HighlightAnswer = string[];
export type Run = [text: string, scope: string];

/** The tree that highlight.js builds before it writes markup. */
type Token = string | { scope?: string; children: Token[] };

const ALIASES: Readonly<Record<string, string>> = {
  htm: "html",
  vue: "html",
  cfg: "ini",
  conf: "ini",
  desktop: "ini",
  service: "ini",
  bashrc: "bash",
  zshrc: "bash",
  profile: "bash",
  node: "js",
};

function languageOf(name: string, start: string): string | undefined {
  const interpreter = /^#!\S*\/(?:env +(?:-\S+ +)*)?([a-z]+)/.exec(start)?.[1];
  const hint = extensionOf(name) || interpreter || /^(makefile$|\..*)/i.exec(name)?.[0].replace(".", "") || "";
  const language = Object.hasOwn(ALIASES, hint) ? ALIASES[hint] : hint;
  return language && hljs.getLanguage(language) ? language : undefined;
}

function* runsOf(token: Token, scope: string): Generator<Run, void, undefined> {
  if (typeof token === "string") return void (yield [token, scope]);
  const own = token.scope?.startsWith("language:") ? "" : token.scope?.split(".")[0];
  for (const child of token.children) yield* runsOf(child, own ?? scope);
}

function highlight({ name, blocks }: HighlightQuestion): HighlightAnswer {
  const language = languageOf(name, blocks[0] ?? "");
  if (!language) return [];
  const { _emitter } = hljs.highlight(blocks.join(""), { language, ignoreIllegals: true });
  const runs = runsOf((_emitter as unknown as { rootNode: Token }).rootNode, "");
  let [left, scope] = [0, ""];
  // The runs give only lengths, so that a grammar that gives up cannot change or lose any text.
  return blocks.map((block) => {
    const own: Run[] = [];
    for (let at = 0; at < block.length;) {
      if (left === 0) {
        const next = runs.next();
        [left, scope] = next.done ? [Infinity, ""] : [next.value[0].length, next.value[1]];
      }
      const text = block.slice(at, at + left);
      own.push([text, scope]);
      at += text.length;
      left -= text.length;
    }
    return JSON.stringify(own);
  });
}

self.onmessage = ({ data }: MessageEvent<HighlightQuestion>) => self.postMessage(highlight(data));
