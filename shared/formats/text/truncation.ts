import { quote } from "../../errors.ts";
import { decodeLine } from "./decode.ts";
import { type Scanner, TRUNCATED } from "./scanner.ts";

/** A file cut within its very last number has every row, but 1.5E-07 has become 1.5. Its neighbours show that. */
export function checkLastNumber(scanner: Scanner, bytes: Uint8Array): void {
  const words = decodeLine(bytes.subarray(-200)).split(/[\s;]+|,(?=[-+\s]|\d\.)/);
  const [last, ...before] = words.slice(-5).reverse();
  const [form, ...forms] = [last, ...before].map((word) =>
    word.replace(/^[-+]/, "").replace(/\d/g, "0").replace("-", "+"),
  );
  const uniform =
    forms.length === 4 && forms.every((other) => other === forms[0]) && /e\+0+$/i.test(forms[0]);
  if (uniform && form !== "" && last !== "0" && form !== forms[0] && forms[0].startsWith(form)) {
    throw scanner.refusal(`the file ends in the middle of a number, ${quote(last)}. ${TRUNCATED}`);
  }
}
