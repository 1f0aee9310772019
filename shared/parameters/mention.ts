// Parameters for messages, with their names checked by the compiler.
import { listOf, type Mention, type Message, mention } from "../message.ts";
import type { ParameterName } from "./index.ts";

type Value = NonNullable<Mention["value"]>;

/** A parameter's name, such as `diameterM`. */
export const nameOf = (parameter: ParameterName): Message => mention({ parameter });

/** Several names as a list, such as "`fOverD`, `focalLengthM` or `depthM`". */
export const namesOf = (parameters: readonly ParameterName[], conjunction: "and" | "or"): Message =>
  listOf(parameters.map(nameOf), conjunction);

/** A parameter with its value, such as `feed=horn`. */
export const setting = (parameter: ParameterName, value: Value): Message =>
  mention({ parameter, value });

/** A parameter's value without its name, such as `rhcp`. */
export const valueFor = (parameter: ParameterName, value: Value): Message =>
  mention({ parameter, value, valueOnly: true });
