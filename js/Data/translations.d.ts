/** The build makes such a module from the files in a language's folder (tools/translations.js). */
declare module "translation:*" {
  export const dictionary: import("./dictionaries.ts").Dictionary;
}
