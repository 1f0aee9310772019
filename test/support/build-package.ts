// Vitest's global setup for the tests of the built command.
import { ensureBuilt, PACKAGE } from "../../bin/tasks/builds.ts";

export function setup(project) {
  const build = () => ensureBuilt(PACKAGE);
  project.onTestsRerun(build);
  return build();
}
