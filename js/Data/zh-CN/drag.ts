import type { drag as english } from "../en-US/drag.ts";

export const drag: typeof english = {
  "drag.notLocal": "“{name}”不是此计算机上的文件，因此未复制或移动任何内容。请先下载，或将其服务器挂载为文件夹。",
  "drag.move": "移动到“{name}”",
  "drag.copy": "复制到“{name}”",
  "drag.link": "在“{name}”中创建链接",
  "drag.trash": "移到回收站",
  "drag.items": "{count, plural, other {# 个项目}}",
  "drag.noFile": "拖放的内容不是此计算机上的文件。请改为在其所属程序中保存。",
};
