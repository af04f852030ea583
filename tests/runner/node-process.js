// The process in which one spec file runs.
import { connect } from "node:net";
import { pathToFileURL } from "node:url";
import jasmineCore from "jasmine-core";
import "../support/typescript.js";
import { runSpecs } from "../unit-tests/reporter.js";

jasmineCore.installGlobals();
jasmine.DEFAULT_TIMEOUT_INTERVAL = 60_000;
await runSpecs([pathToFileURL(process.argv[2]).href], { connect, env: process.env });
process.exit();
