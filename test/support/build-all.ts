// Vitest's global setup for the tests of the built Worker and the built site.
import { ensureBuilt, PACKAGE, SITE, WORKER } from "../../bin/tasks/builds.ts";

export function setup(project) {
  const build = () => ensureBuilt(PACKAGE, SITE, WORKER);
  project.onTestsRerun(build);
  return build();
}
