/** The first element that matches. It throws if the page has none. */
export function one<Found extends Element = HTMLElement>(
  selector: string,
  within: ParentNode = document,
): Found {
  const found = within.querySelector<Found>(selector);
  if (!found) throw new Error(`The page has no ${selector}.`);
  return found;
}

export const all = <Found extends Element = HTMLElement>(
  selector: string,
  within: ParentNode = document,
): Found[] => [...within.querySelectorAll<Found>(selector)];

export function create<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  properties: Partial<HTMLElementTagNameMap[Tag]> = {},
  ...children: (Node | string)[]
): HTMLElementTagNameMap[Tag] {
  const element = Object.assign(document.createElement(tag), properties);
  element.append(...children);
  return element;
}

export function save(name: string, blob: Blob): void {
  const href = URL.createObjectURL(blob);
  create("a", { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), 10_000);
}

/** Copies the text of `source`, or selects it if the browser does not allow copying. */
export async function copy(source: HTMLElement, button: HTMLElement): Promise<void> {
  try {
    await navigator.clipboard.writeText(source.textContent ?? "");
    button.textContent = "Copied";
    setTimeout(() => button.replaceChildren("Copy"), 1500);
  } catch {
    getSelection()?.selectAllChildren(source);
  }
}

export const prefersDark = (): MediaQueryList => matchMedia("(prefers-color-scheme: dark)");

/** Replaces an element's HTML. If its fold was open, the new fold is opened too. */
export function replaceHtml(element: HTMLElement, html: string): void {
  const wasOpen = element.querySelector("details")?.open;
  element.innerHTML = html;
  if (wasOpen) element.querySelector("details")?.setAttribute("open", "");
}
