import type { tray as english } from "../en-US/tray.ts";

export const tray: typeof english = {
  "command.showWindow": "Mostrar la ventana",
  "command.showTray": "Mostrar el icono en la bandeja",
  "command.stayResident": "Seguir en ejecución al cerrar",
  "settings.resident": "Bandeja y segundo plano",
  "resident.off": "Las operaciones continúan tras cerrar la ventana y el siguiente inicio es rápido.",
  "resident.hides":
    "Al cerrar la ventana se oculta en la bandeja y las operaciones continúan. «Salir» termina el programa.",
  "resident.noTray":
    "Este escritorio no tiene bandeja, así que al cerrar la ventana se minimiza. «Salir» termina el programa.",
  "resident.noIcon": "Sin el icono en la bandeja, al cerrar la ventana se minimiza. «Salir» termina el programa.",
  "tray.progress": "{share, number, percent}",
  "hotkey.label": "Atajo global",
  "hotkey.hint": "Muestra o cierra la ventana desde cualquier programa, mientras siga en ejecución.",
  "hotkey.none": "Ninguno",
  "hotkey.remove": "Quitar el atajo global",
  "hotkey.refused": "{keys} no puede mostrar la ventana: lo usa otro programa o el sistema. Elija otro atajo.",
  "hotkey.unusable":
    "{keys} no sirve como atajo global. Mantenga Ctrl o Alt con una letra, un dígito o una tecla de función.",
  "hotkey.unsupported":
    "En Wayland solo el escritorio puede definir un atajo así. En sus ajustes de teclado, añada uno que inicie File Explorer.",
};
