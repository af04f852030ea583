declare module "archiver" {
  import { Transform } from "node:stream";

  export class ZipArchive extends Transform {
    constructor(options: { zlib: { level: number } });
    directory(folder: string, nameInArchive: string): this;
    finalize(): Promise<void>;
  }
}
