import type { desktop as english } from "../en-US/desktop.ts";

export const desktop: typeof english = {
  "command.about": "Acerca de File Explorer",
  "about.version": "Versión",
  "about.system": "Sistema",
  "about.licence": "Licencia",
  "about.log": "Registro de errores",
  "about.showLog": "Mostrar el registro",
  "about.noLog": "No se ha registrado ningún error.",
  "about.copied": "Los detalles están en el portapapeles.",
  "error.copy": "Copiar los detalles",
  "command.defaultForFolders": "Usar como gestor de archivos predeterminado",
  "default.hint": "Los demás programas abren las carpetas y muestran los archivos aquí.",
  "default.kind": "Gestor de archivos",
  "default.now": "File Explorer es ahora el gestor de archivos predeterminado.",
  "default.noLonger": "File Explorer ya no es el gestor de archivos predeterminado.",
  "default.only": "File Explorer sigue siendo el predeterminado, porque no hay otro gestor de archivos instalado.",
  "default.failed": "No se pudo cambiar el gestor de archivos predeterminado",
};
