import type { compress as english } from "../en-US/compress.ts";

export const compress: typeof english = {
  "command.compress": "اضغط…",
  "compress.title":
    "ضغط {count, plural, =1 {«{name}»} zero {# عنصر} one {عنصر واحد} two {عنصرين} few {# عناصر} many {# عنصرًا} other {# عنصر}}",
  "compress.name": "اسم الأرشيف",
  "compress.defaultName": "أرشيف",
  "compress.format": "الصيغة",
  "compress.zip": "zip: يُفتح على أي نظام",
  "compress.tarGz": "tar.gz: يحفظ أيضًا المالكين والوصلات الصلبة",
  "compress.confirm": "اضغط",
  "doing.compress":
    "ضغط {count, plural, =1 {«{name}»} zero {# عنصر} one {عنصر واحد} two {عنصرين} few {# عناصر} many {# عنصرًا} other {# عنصر}}",
  "done.compress":
    "تم ضغط {count, plural, =1 {«{name}»} zero {# عنصر} one {عنصر واحد} two {عنصرين} few {# عناصر} many {# عنصرًا} other {# عنصر}}",
};
