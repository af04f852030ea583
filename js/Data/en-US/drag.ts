export const drag = {
  "drag.notLocal":
    "“{name}” is not a file on this computer, so nothing was copied or moved. Download it first, or mount its server as a folder.",
  "drag.move": "Move to “{name}”",
  "drag.copy": "Copy to “{name}”",
  "drag.link": "Link in “{name}”",
  "drag.trash": "Move to Trash",
  "drag.items": "{count, plural, one {# item} other {# items}}",
  "drag.noFile": "What was dropped is not a file on this computer. Save it from its own program instead.",
};
