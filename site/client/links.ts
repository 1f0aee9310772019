// Reads this page's link, and points the links to the other pages at the user's design.
import type { CalculatorName } from "../lib/calculators.ts";
import { compareUrl, type Design } from "../lib/designs.ts";
import { all } from "./dom.ts";
import { designUrl } from "./feed-design/link.ts";
import { recall, remember } from "./session.ts";
import { type Carried, designInLink, linkTo } from "./state/links.ts";

export function linkedDesign(): Design {
  return designInLink(location, JSON.parse(document.documentElement.dataset.lists ?? "{}"));
}

/** Without a design, the links take the last one that was used in this tab. */
export function carry(design = recall<Carried>("carried")): void {
  if (!design) return;
  remember("carried", design);
  // The paper's page always opens with the paper's feed.
  for (const link of all<HTMLAnchorElement>("a[data-calculator]:not([data-calculator=paper])")) {
    link.href = linkTo(link.dataset.calculator as CalculatorName, design);
  }
  for (const link of all<HTMLAnchorElement>("a[data-design]")) link.href = designUrl(design);
  for (const link of all<HTMLAnchorElement>("a[data-compare]")) link.href = compareUrl([design]);
}
