// A link to a term of the glossary shows that entry in place. Without scripts it stays a link.
import { create, one } from "./dom.ts";

const GLOSSARY = "/docs/glossary";
/** The space between the entry and its link, or the edge of the window, in pixels. */
const GAP = 8;

let glossary: Promise<Document> | undefined;

async function fetchGlossary(): Promise<Document> {
  const response = await fetch(GLOSSARY);
  return new DOMParser().parseFromString(await response.text(), "text/html");
}

/** The term's heading, and all that follows it up to the next heading. */
async function entryOf(term: string): Promise<Element[]> {
  glossary ??= fetchGlossary();
  const heading = one(`#${CSS.escape(term)}`, await glossary);
  const entry: Element[] = [create("h2", {}, heading.textContent ?? "")];
  let next = heading.nextElementSibling;
  while (next && !next.matches("h2, h3")) {
    entry.push(document.importNode(next, true));
    next = next.nextElementSibling;
  }
  return entry;
}

/** Puts the entry under its link, or as near to there as the window allows. */
function placeNear(popover: HTMLElement, link: DOMRect): void {
  const left = Math.min(link.left, innerWidth - popover.offsetWidth - GAP);
  const top = Math.min(link.bottom + GAP, innerHeight - popover.offsetHeight - GAP);
  popover.style.left = `${Math.max(GAP, left)}px`;
  popover.style.top = `${Math.max(GAP, top)}px`;
}

async function explain(link: HTMLAnchorElement, popover: HTMLElement): Promise<void> {
  const place = link.getBoundingClientRect();
  const body = one(".prose", popover);
  body.replaceChildren(...(await entryOf(link.hash.slice(1))));
  for (const inner of body.querySelectorAll<HTMLAnchorElement>("a[href^='#']"))
    inner.href = GLOSSARY + inner.hash;
  if (!popover.matches(":popover-open")) popover.showPopover();
  placeNear(popover, place);
  one("button", popover).focus({ preventScroll: true });
}

export function explainTermsInPlace(): void {
  const popover = one("#explanation");
  addEventListener("click", (event) => {
    const link = (event.target as Element).closest<HTMLAnchorElement>(`a[href^='${GLOSSARY}#']`);
    const opensElsewhere = event.ctrlKey || event.metaKey || event.shiftKey;
    if (!link || opensElsewhere) return;
    event.preventDefault();
    explain(link, popover).catch(() => location.assign(link.href));
  });
}
