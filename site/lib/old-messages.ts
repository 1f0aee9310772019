// Guesses the parameters in a message that has no `messageParts`, and rewords passages that only
// make sense in the API. Once the core needs neither, delete this file and its two imports.
import { type Message, type MessagePart, messageOfParts } from "../../shared/message.ts";
import { isParameter } from "../../shared/parameters/index.ts";

/** The user's own text in straight quotes, or a setting, or a word in camel case. */
const CANDIDATE = /("[^"]*"|\b[a-z]\w*=[+-]?\w+(?:\.\d+)?|\b[a-z]+[A-Z]\w*)/;

function partOf(text: string): MessagePart {
  const [parameter, value] = text.split("=");
  if (!isParameter(parameter)) return text;
  return value === undefined ? { parameter } : { parameter, value };
}

export function withGuessedParts(message: Message): Message {
  if (message.messageParts) return message;
  const pieces = message.message.split(CANDIDATE);
  return messageOfParts(pieces.map((piece, n) => (n % 2 === 1 ? partOf(piece) : piece)));
}

const PASSAGES: [RegExp, string][] = [
  [/ Give each of its \d+ columns a role.*/, " Choose below what each column holds."],
  [/\b(is|are) null\b/g, "$1 unknown"],
  [/comma-separated/, "space-separated"],
];

export const withoutApiPassages = (text: string): string =>
  PASSAGES.reduce((reworded, [old, fresh]) => reworded.replace(old, fresh), text);
