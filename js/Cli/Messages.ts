/** The launcher's own dictionary. It is apart from the window's, whose formatter would slow every launch. */
import { LOCALES, type Locale } from "../Model/Locale.ts";

const TAGS = LOCALES.join(", ");

const english = {
  help: (): string => `Usage: file-explorer [path...] [options]

Shows each folder. For a file, shows its folder with the file selected.
A path may be a file:// URL. With no path, shows the working directory.

  --lang=TAG                    language of the window: ${TAGS}
  --maximize                    start maximised
  --minimize                    start minimised
  --debug                       log changes of state, and the runtime's messages
  --user-data-dir=FOLDER        where the runtime keeps its profile
  --remote-debugging-port=PORT  let a debugger or a test attach
  --version                     print the version and the runtime in use
  --help                        print this text
  --                            take all that follows as paths`,
  unknownFlag: (flag: string): string => `unknown option ${flag}; --help lists the options`,
  needsValue: (flag: string): string => `${flag} needs a value, as in ${flag}=VALUE`,
  takesNoValue: (flag: string): string => `${flag} takes no value`,
  unknownLanguage: (tag: string): string => `unknown language "${tag}"; choose one of ${TAGS}`,
  badPort: (port: string): string => `"${port}" is not a port number from 0 to 65535`,
  notLocal: (url: string): string => `cannot open "${url}": only files on this computer can be shown`,
  notFound: (path: string): string => `cannot open "${path}": no such file or folder`,
  denied: (path: string): string => `cannot open "${path}": permission denied`,
  unreadable: (path: string, cause: string): string => `cannot open "${path}": ${cause}`,
  noDisplay: (): string =>
    "there is no display to open a window on (DISPLAY is not set); start it from a desktop, or with ssh -X or xvfb-run",
  noRuntime: (): string => 'no NW.js runtime was found; install the "nw" package, or set NWJS_BINARY to an executable',
  cannotStart: (path: string, cause: string): string => `cannot start the runtime "${path}" (${cause})`,
  stopped: (cause: string): string => `the runtime stopped (${cause}); --debug shows its messages`,
  checkDisplay: (display: string): string => `if no window appeared, check that the display "${display}" is running`,
};

export type Messages = typeof english;

const german: Messages = {
  help: () => `Aufruf: file-explorer [Pfad...] [Optionen]

Zeigt jeden Ordner an. Bei einer Datei wird ihr Ordner angezeigt und die Datei ausgewählt.
Ein Pfad darf eine file://-URL sein. Ohne Pfad wird das Arbeitsverzeichnis angezeigt.

  --lang=KÜRZEL                 Sprache des Fensters: ${TAGS}
  --maximize                    maximiert starten
  --minimize                    minimiert starten
  --debug                       Zustandsänderungen und Meldungen der Laufzeitumgebung ausgeben
  --user-data-dir=ORDNER        Ordner für das Profil der Laufzeitumgebung
  --remote-debugging-port=PORT  Verbindung für Debugger oder Tests öffnen
  --version                     Version und verwendete Laufzeitumgebung ausgeben
  --help                        diesen Text ausgeben
  --                            alles Folgende als Pfade lesen`,
  unknownFlag: (flag) => `unbekannte Option ${flag}; --help zeigt alle Optionen`,
  needsValue: (flag) => `${flag} braucht einen Wert, etwa ${flag}=WERT`,
  takesNoValue: (flag) => `${flag} erwartet keinen Wert`,
  unknownLanguage: (tag) => `unbekannte Sprache „${tag}“; zur Wahl stehen ${TAGS}`,
  badPort: (port) => `„${port}“ ist keine Portnummer von 0 bis 65535`,
  notLocal: (url) => `„${url}“ lässt sich nicht öffnen: Nur Dateien auf diesem Computer können angezeigt werden`,
  notFound: (path) => `„${path}“ lässt sich nicht öffnen: Datei oder Ordner nicht gefunden`,
  denied: (path) => `„${path}“ lässt sich nicht öffnen: Keine Berechtigung`,
  unreadable: (path, cause) => `„${path}“ lässt sich nicht öffnen: ${cause}`,
  noDisplay: () =>
    "es gibt keine Anzeige für ein Fenster (DISPLAY ist nicht gesetzt); auf einem Desktop, mit ssh -X oder xvfb-run starten",
  noRuntime: () => "keine NW.js-Laufzeitumgebung gefunden; das Paket „nw“ installieren oder NWJS_BINARY setzen",
  cannotStart: (path, cause) => `die Laufzeitumgebung „${path}“ lässt sich nicht starten (${cause})`,
  stopped: (cause) => `die Laufzeitumgebung wurde beendet (${cause}); --debug zeigt ihre Meldungen`,
  checkDisplay: (display) => `falls kein Fenster erschien: prüfen, ob die Anzeige „${display}“ läuft`,
};

/** A language without launcher messages falls back to English. */
export function messagesFor(locale: Locale): Messages {
  const translations: Partial<Record<Locale, Messages>> = { "de-DE": german };
  return translations[locale] ?? english;
}

export const EXIT_FAILED = 1;
export const EXIT_USAGE = 2;

/** A reason not to launch, worded once the language is known. */
export class Refusal extends Error {
  readonly wording: (messages: Messages) => string;
  readonly exitCode: number;

  constructor(wording: (messages: Messages) => string, exitCode = EXIT_FAILED) {
    super(wording(english));
    this.wording = wording;
    this.exitCode = exitCode;
  }
}
