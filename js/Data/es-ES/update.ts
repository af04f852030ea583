import type { update as english } from "../en-US/update.ts";

export const update: typeof english = {
  "command.checkForUpdates": "Buscar actualizaciones…",
  "update.updates": "Actualizaciones",
  "update.daily": "Buscar actualizaciones a diario",
  "update.daily.hint": "No se instala nada sin su permiso.",
  "update.title": "La versión {version} está disponible",
  "update.available": "La versión {version} está disponible.",
  "update.notes": "Novedades",
  "update.show": "Mostrar",
  "update.later": "Más tarde",
  "update.download": "Descargar",
  "update.hide": "Seguir en segundo plano",
  "update.restart": "Reiniciar y actualizar",
  "update.off": "Esta copia (versión {current}) se creó sin servidor de actualizaciones, así que nunca las busca.",
  "update.checking": "Buscando actualizaciones…",
  "update.newest": "Tiene la versión más reciente, {current}.",
  "update.offered": "Tiene la versión {current}. La descarga ocupa {size}.",
  "update.downloading": "Descargando: {done} de {total}",
  "update.verifying": "Verificando la descarga…",
  "update.unpacking": "Descomprimiendo…",
  "update.ready":
    "La actualización está lista. Sus pestañas se abrirán de nuevo y, si la nueva versión no arranca, volverá esta.",
  "update.restarting": "Reiniciando…",
  "update.waitForJobs": "Se está trabajando con archivos. La actualización podrá seguir cuando termine.",
  "update.downloaded": "La actualización está lista para instalarse.",
  "update.downloadFailed": "No se pudo descargar la actualización.",
  "update.checkFailed": "Falló la búsqueda diaria de actualizaciones.",
  "update.arrived": "Se actualizó a la versión {version}.",
  "runtime.fellBack":
    "El entorno de ejecución «{name}» no se inició en este equipo, así que se usa el que está probado.",
  "update.returned":
    "La versión {version} no arrancó, así que ha vuelto la {current}. La actualización solo se ofrecerá de nuevo si la busca.",
  "update.told.system": "Tiene la versión {current}. Actualícela con el gestor de paquetes que la instaló.",
  "update.told.source": "Tiene la versión {current}. Actualícela como se instaló, con npm o git.",
  "update.told.readOnly":
    "Tiene la versión {current}, en una carpeta donde no puede reemplazarse. Quien la instaló puede actualizarla.",
  "update.told.noPackage": "Tiene la versión {current}. La nueva aún no tiene paquete para este sistema.",
  "update.refused.insecure":
    "Las actualizaciones solo se obtienen por https, así que se rechazó esta dirección: {detail}",
  "update.refused.unreachable":
    "No se pudo contactar con el servidor de actualizaciones ({detail}). Compruebe su conexión.",
  "update.refused.status": "El servidor de actualizaciones respondió con el error {detail}. Inténtelo más tarde.",
  "update.refused.bad-key": "Esta copia se creó con una clave pública no válida y no puede verificar actualizaciones.",
  "update.refused.signature": "La actualización no lleva la firma del editor y se rechazó. No se cambió nada.",
  "update.refused.manifest": "La descripción de la actualización en el servidor no es válida ({detail}) y se rechazó.",
  "update.refused.older": "El servidor ofrece la versión {detail}, anterior a su {current}, así que se rechazó.",
  "update.refused.truncated": "La descarga terminó antes de completarse. Al reintentar, sigue desde donde se detuvo.",
  "update.refused.oversized": "La descarga es mayor de lo que declaró el editor y se descartó. No se cambió nada.",
  "update.refused.checksum": "La descarga no coincide con su suma de comprobación y se descartó. No se cambió nada.",
  "update.refused.package": "La descarga no es un paquete utilizable de esta versión ({detail}). No se cambió nada.",
};
