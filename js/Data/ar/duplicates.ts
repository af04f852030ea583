import type { duplicates as english } from "../en-US/duplicates.ts";

export const duplicates: typeof english = {
  "command.findDuplicates": "ابحث عن الملفات المكررة",
  "command.keepNewest": "أبقِ الأحدث",
  "command.keepOldest": "أبقِ الأقدم",
  "command.keepInFolder": "أبقِ ما في مجلد…",
  "command.trashCopies": "انقل النسخ المحددة إلى المهملات",
  "duplicates.title": "الملفات المكررة في «{name}»",
  "duplicates.nothing": "لا ملفات مكررة",
  "duplicates.note":
    "{count, plural, zero {لا نسخ} one {نسخة واحدة} two {نسختان} few {# نسخ} many {# نسخة} other {# نسخة}}، المهدر {size}",
  "duplicates.nextGroup": "بداية مجموعة",
  "duplicates.listing": "يجري حصر الملفات: {count, number}",
  "duplicates.progress": "تجري مقارنة الملفات…",
  "duplicates.summary":
    "{count, plural, zero {لا مجموعات} one {مجموعة واحدة} two {مجموعتان} few {# مجموعات} many {# مجموعة} other {# مجموعة}}، المهدر {size}",
  "duplicates.chosen":
    "{count, plural, zero {لم تُحدَّد أي نسخة.} one {حُدِّدت نسخة واحدة للإزالة.} two {حُدِّدت نسختان للإزالة.} few {حُدِّدت # نسخ للإزالة.} many {حُدِّدت # نسخة للإزالة.} other {حُدِّدت # نسخة للإزالة.}} لم يُزَل شيء بعد.",
  "duplicates.folderTitle": "أبقِ النسخ التي في هذا المجلد",
  "duplicates.folderBody": "ستُحدَّد مكرراتها في المجلدات الأخرى. تُترك المجموعة التي لا نسخة لها في هذا المجلد كما هي.",
  "duplicates.noneThere": "لا توجد أي من النسخ في ذلك المجلد.",
  "duplicates.selectOthers": "حدّد البقية",
  "duplicates.everyCopy":
    "لم يُزَل شيء، إذ لن تبقى أي نسخة من «{name}»{others, plural, zero {} one { ولا من ملف آخر} two { ولا من ملفين آخرين} few { ولا من # ملفات أخرى} many { ولا من # ملفًا آخر} other { ولا من # ملف آخر}}. اترك نسخة واحدة غير محددة في كل مجموعة.",
  "failure.last-copy": "تعذّر التأكد من وجود نسخة مطابقة أخرى من «{name}»، فتُرك كما هو.",
  "doing.trash-duplicates":
    "فحص وإزالة {count, plural, zero {# ملف مكرر} one {الملف المكرر «{name}»} two {ملفين مكررين} few {# ملفات مكررة} many {# ملفًا مكررًا} other {# ملف مكرر}}",
  "done.trash-duplicates":
    "نُقل {count, plural, zero {# ملف مكرر} one {الملف المكرر «{name}»} two {ملفان مكرران} few {# ملفات مكررة} many {# ملفًا مكررًا} other {# ملف مكرر}} إلى المهملات",
};
