interface ScriptPolicy {
  createScriptURL(name: string): string;
}
declare const trustedTypes: { createPolicy(name: string, rules: ScriptPolicy): ScriptPolicy };

// The page's content security policy allows only this Trusted Types policy to create script URLs.
const policy = trustedTypes.createPolicy("own-worker", { createScriptURL: (name) => `dist/${name}.worker.js` });

/** Starts the NAME.worker.ts with this name. It has the browser's decoders and canvas, and nothing of Node. */
export function startWebWorker(name: string): Worker {
  return new Worker(policy.createScriptURL(name), { type: "module" });
}
