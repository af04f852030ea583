import type { drag as english } from "../en-US/drag.ts";

export const drag: typeof english = {
  "drag.notLocal":
    "«{name}» не является файлом на этом компьютере, поэтому ничего не скопировано и не перемещено. Сначала загрузите его или подключите сервер как папку.",
  "drag.move": "Переместить в «{name}»",
  "drag.copy": "Копировать в «{name}»",
  "drag.link": "Создать ссылку в «{name}»",
  "drag.trash": "Переместить в корзину",
  "drag.items": "{count, plural, one {# объект} few {# объекта} many {# объектов} other {# объекта}}",
  "drag.noFile": "Перетащенный объект не является файлом на этом компьютере. Сохраните его из исходной программы.",
};
