// Model-written.
import { browse } from "./browse.ts";
import { errors } from "./errors.ts";
import { jobs } from "./jobs.ts";

export const deDE = {
  ...browse,
  ...errors,
  ...jobs,
};
