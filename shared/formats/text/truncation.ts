import { quote } from "../../errors.ts";
import { decodeLine } from "./decode.ts";
import { TRUNCATED } from "./lines.ts";
import type { Scanner } from "./scanner.ts";

const formOf = (word: string): string =>
  word.replace(/^[-+]/, "").replace(/\d/g, "0").replace("-", "+");

/**
 * Refuses a file that is truncated within its last number, which would turn 1.5E-07 into 1.5. It
 * shows as a number shorter than those before it.
 */
export function checkLastNumber(scanner: Scanner): void {
  const words = decodeLine(scanner.bytes.subarray(-200)).split(/[\s;]+|,(?=[-+\s]|\d\.)/);
  const [last, ...before] = words.slice(-5).reverse();
  const form = formOf(last);
  const [usual = "", ...others] = before.map(formOf);
  const isUniform = others.length === 3 && others.every((other) => other === usual);
  const isShort = form !== "" && last !== "0" && form !== usual && usual.startsWith(form);
  if (isUniform && isShort && /e\+0+$/i.test(usual)) {
    throw scanner.refusal(`the file ends in the middle of a number, ${quote(last)}. ${TRUNCATED}`);
  }
}
