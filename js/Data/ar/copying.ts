import type { copying as english } from "../en-US/copying.ts";

export const copying: typeof english = {
  "failure.not-stored": "لم يصل «{name}» كاملًا. قد يكون القرص أو الخادم ممتلئًا.",
  "failure.copy-changed": "نسخة «{name}» مفقودة أو لم تعد تطابقه، لذا أُبقي على الأصل.",
  "failure.unfinished": "«{name}» ملف غير مكتمل يخص مهمة أخرى، لذا تُرك في مكانه.",
  "caveat.dates": "لا يحتفظ «{name}» بتواريخ الملفات. لا يتأثر محتواها.",
  "caveat.access": "لا يحتفظ «{name}» بأذونات الملفات أو مالكيها. لا يتأثر محتواها.",
  "caveat.datesAndAccess": "لا يحتفظ «{name}» بتواريخ الملفات أو أذوناتها أو مالكيها. لا يتأثر محتواها.",
  "caveat.flush": "لا يؤكد «{name}» حفظ الملفات بأمان. إذا انقطعت عنه الكهرباء فقد تضيع أحدثها.",
  "caveat.replaced":
    "{count, plural, =1 {يختلف مالك «{name}» أو أذوناته عن الملف الذي حلّ محله.} other {يختلف المالك أو الأذونات عن الملفات المستبدلة (عدد الملفات: #).}}",
};
