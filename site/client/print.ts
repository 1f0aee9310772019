// Printing a calculator leads to its report. The keys go there. The browser's own menu cannot be
// sent anywhere, so it prints the answer alone, over the report's address.
import { create, one } from "./dom.ts";
import { remember } from "./session.ts";

const link = one<HTMLAnchorElement>("#report");

addEventListener("keydown", (event) => {
  const isPrint = event.key.toLowerCase() === "p" && !event.shiftKey && !event.altKey;
  // On a Mac, Control-P moves the caret.
  const isCommand = navigator.userAgent.includes("Mac") ? event.metaKey : event.ctrlKey;
  if (!isPrint || !isCommand) return;
  event.preventDefault();
  remember("print", true);
  link.click();
});

const pointer = create("p", { id: "to-the-sheet" });
addEventListener("beforeprint", () => {
  pointer.replaceChildren(
    "For the inputs, the drawing and the charts on one page, ",
    `choose “${link.textContent}”, or open `,
    create("a", { href: link.href }, link.href),
  );
  one("#calculator").append(pointer);
});
addEventListener("afterprint", () => pointer.remove());
