import type { usage as english } from "../en-US/usage.ts";

export const usage: typeof english = {
  "command.folderSizes": "أظهر أحجام المجلدات",
  "command.usage": "استخدام القرص",
  "command.stopMeasuring": "أوقف القياس",
  "usage.title": "استخدام القرص في «{name}»",
  "usage.close": "أغلق استخدام القرص",
  "usage.hideSizes": "أخفِ أحجام المجلدات",
  "usage.again": "أعد القياس",
  "usage.map": "العناصر حسب المساحة على القرص، الأكبر أولًا",
  "usage.rest": "عناصر أصغر",
  "usage.nothing": "لا شيء في هذا المجلد يشغل مساحة.",
  "usage.noFolder": "افتح مجلدًا لترى ما يشغل مساحته.",
  "usage.running":
    "يجري القياس… {size} على القرص، {count, plural, zero {لا عناصر} one {عنصر واحد} two {عنصران} few {# عناصر} many {# عنصرًا} other {# عنصر}}",
  "usage.done":
    "{size} على القرص، {count, plural, zero {لا عناصر} one {عنصر واحد} two {عنصران} few {# عناصر} many {# عنصرًا} other {# عنصر}}",
  "usage.partial":
    "{size} على الأقل على القرص، {count, plural, zero {لا عناصر} one {عنصر واحد} two {عنصران} few {# عناصر} many {# عنصرًا} other {# عنصر}}",
  "usage.stopped":
    "توقف عند {size} على القرص، {count, plural, zero {لا عناصر} one {عنصر واحد} two {عنصران} few {# عناصر} many {# عنصرًا} other {# عنصر}}",
  "usage.size": "{size}",
  "usage.size.partial": "≥ {size}",
  "usage.onDisk": "{size} على القرص مع كل محتواه",
  "usage.onDisk.partial": "{size} على الأقل على القرص. لم يُقرأ كل المحتوى.",
  "usage.box": "{name}: {size} على القرص، {share, number, percent}",
  "usage.folderBox": "المجلد {name}: {size} على القرص، {share, number, percent}",
};
