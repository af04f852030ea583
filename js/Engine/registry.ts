/** The only file that names the providers, finders, columns and kinds of job. Entry points hand them down. */
export {};
