import { HTTPException } from "hono/http-exception";
import { type ErrorCode, InputError, type TablePreview } from "../shared/errors.ts";
import type { MessagePart } from "../shared/message.ts";

/** The body of an error response: a problem document of RFC 9457. */
export interface Problem {
  type: "about:blank";
  title: string;
  status: number;
  detail: string;
  code?: ErrorCode;
  messageParts?: MessagePart[] | undefined;
  parameters?: readonly string[];
  table?: TablePreview | undefined;
  change?: InputError["change"];
}

export const TITLES: Record<number, string> = {
  400: "Bad Request",
  404: "Not Found",
  405: "Method Not Allowed",
  413: "Content Too Large",
  422: "Unprocessable Content",
  429: "Too Many Requests",
  500: "Internal Server Error",
};

export const STATUSES: Record<ErrorCode, number> = {
  "bad-parameter": 400,
  "too-large": 413,
  "bad-file": 422,
  "not-covered": 422,
  "too-much-work": 422,
};

export function problemOf(error: Error): Problem {
  const problem = (status: number, detail: string): Problem => ({
    type: "about:blank",
    title: TITLES[status],
    status,
    detail,
  });
  if (error instanceof InputError) {
    return {
      ...problem(STATUSES[error.code], error.message),
      code: error.code,
      messageParts: error.messageParts,
      parameters: error.parameters,
      table: error.table,
      change: error.change,
    };
  }
  if (error instanceof HTTPException) return problem(error.status, error.message);
  console.error(error);
  return problem(
    500,
    "This is a bug in dishloss, not an error in your request. Please report it with the request.",
  );
}
