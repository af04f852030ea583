import { CONFIGURATION, runSpecs } from "./reporter.js";

const { env } = nw.process;
const jetpack = nw.require("fs-jetpack");
const compiled = `./dist/${nw.require("node:path").basename(env.FILE_EXPLORER_SPECS)}`;
const specs = jetpack
  .cwd(env.FILE_EXPLORER_SPECS)
  .find({ matching: "*.spec.js" })
  .sort()
  .map((path) => `${compiled}/${path.replaceAll("\\", "/")}`);

function load(tag, properties) {
  return new Promise((onload, onerror) => {
    document.head.append(Object.assign(document.createElement(tag), properties, { onload, onerror }));
  });
}

async function showReport() {
  await load("link", { rel: "stylesheet", href: `${compiled}/jasmine/jasmine.css` });
  await load("script", { src: `${compiled}/jasmine/jasmine-html.js` });
  const runner = jasmine.getEnv();
  const urls = new jasmine.HtmlReporterV2Urls();
  runner.configure({ ...urls.configFromCurrentUrl(), ...CONFIGURATION });
  runner.addReporter(new jasmine.HtmlReporterV2({ env: runner, urls }));
  for (const spec of specs) await import(spec);
  await runner.execute();
}

await load("script", { src: `${compiled}/jasmine/jasmine.js` });
jasmine.DEFAULT_TIMEOUT_INTERVAL = 20_000;
if (env.FILE_EXPLORER_TEST_PORT) await runSpecs(specs, { connect: nw.require("node:net").connect, env });
else await showReport();
