import { browse } from "./browse.ts";
import { errors } from "./errors.ts";
import { jobs } from "./jobs.ts";

export const enUS = {
  ...browse,
  ...errors,
  ...jobs,
};
