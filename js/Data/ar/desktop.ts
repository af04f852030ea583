import type { desktop as english } from "../en-US/desktop.ts";

export const desktop: typeof english = {
  "command.about": "حول File Explorer",
  "about.version": "الإصدار",
  "about.system": "النظام",
  "about.licence": "الرخصة",
  "about.log": "سجل الأخطاء",
  "about.showLog": "اعرض السجل",
  "about.noLog": "لم يُسجَّل أي خطأ.",
  "about.copied": "نُسخت التفاصيل إلى الحافظة.",
  "error.copy": "انسخ التفاصيل",
  "command.defaultForFolders": "استخدمه مديرًا افتراضيًا للملفات",
  "default.hint": "تفتح البرامج الأخرى المجلدات وتعرض الملفات هنا.",
  "default.kind": "مدير الملفات",
  "default.now": "أصبح File Explorer مدير الملفات الافتراضي.",
  "default.noLonger": "لم يعد File Explorer مدير الملفات الافتراضي.",
  "default.only": "يبقى File Explorer هو الافتراضي لعدم وجود مدير ملفات آخر.",
  "default.failed": "تعذّر تغيير مدير الملفات الافتراضي",
};
