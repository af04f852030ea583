import { release } from "node:os";

export interface Product {
  version: string;
  licence: string;
  runtime: Record<"nw" | "chromium" | "node", string>;
  system: string;
}

export function nwProduct(): Product {
  const { version, license } = nw.App.manifest as unknown as Record<"version" | "license", string>;
  const { nw: runtime = "", chromium = "", node } = process.versions;
  const system = `${process.platform} ${release()} ${process.arch}`;
  return { version, licence: license, runtime: { nw: runtime, chromium, node }, system };
}
