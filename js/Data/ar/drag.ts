import type { drag as english } from "../en-US/drag.ts";

export const drag: typeof english = {
  "drag.notLocal": "«{name}» ليس ملفًا على هذا الحاسوب، لذا لم يُنسخ شيء ولم يُنقل. نزّله أولًا، أو صِل خادومه كمجلد.",
  "drag.move": "انقل إلى «{name}»",
  "drag.copy": "انسخ إلى «{name}»",
  "drag.link": "أنشئ رابطًا في «{name}»",
  "drag.trash": "انقل إلى المهملات",
  "drag.items":
    "{count, plural, zero {لا عناصر} one {عنصر واحد} two {عنصران} few {# عناصر} many {# عنصرًا} other {# عنصر}}",
  "drag.noFile": "ما أُفلت ليس ملفًا على هذا الحاسوب. احفظه من برنامجه بدلًا من ذلك.",
};
