// Printing a calculator should give its report, so the keys for printing open the report. Printing
// from the browser's menu cannot be redirected, so it gives the answer and the report's URL.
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

const note = create("p", { id: "to-the-sheet" });
addEventListener("beforeprint", () => {
  note.replaceChildren(
    "For the inputs, the drawing and the charts on one page, ",
    `choose “${link.textContent}”, or open `,
    create("a", { href: link.href }, link.href),
  );
  one("#calculator").append(note);
});
addEventListener("afterprint", () => note.remove());
