export const compress = {
  "command.compress": "Compress…",
  "compress.title": "Compress {count, plural, =1 {“{name}”} other {# Items}}",
  "compress.name": "Archive name",
  "compress.defaultName": "Archive",
  "compress.format": "Format",
  "compress.zip": "zip: opens on any system",
  "compress.tarGz": "tar.gz: also keeps owners and hard links",
  "compress.confirm": "Compress",
  "doing.compress": "Compressing {count, plural, =1 {“{name}”} other {# items}}",
  "done.compress": "Compressed {count, plural, =1 {“{name}”} other {# items}}",
};
