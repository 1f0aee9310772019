// Refreshes the generated parts of the manual's files, so that they read the same in the repository
// as on the site.
import { globSync, readFileSync, writeFileSync } from "node:fs";
import { fillGenerated } from "../../site/lib/generated.ts";

for (const path of globSync("site/docs/*.md"))
  writeFileSync(path, fillGenerated(readFileSync(path, "utf8"), "repository"));
