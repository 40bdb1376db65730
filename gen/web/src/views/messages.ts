// The program's errors, warnings and notes, as a list.
import type { Message } from "../engine/job";
import { element } from "./dom";

const LEVELS = ["error", "warning", "note"];
const lineOf = ({ line }: Message) => line || Number.MAX_SAFE_INTEGER;
const gravestFirst = (a: Message, b: Message) =>
  LEVELS.indexOf(a.level) - LEVELS.indexOf(b.level) || lineOf(a) - lineOf(b);

/** `jumpFor` gives the way to a message's place, if there is one. */
export function showMessages(
  list: HTMLElement,
  messages: Message[],
  jumpFor: (message: Message) => (() => void) | undefined = () => undefined,
): void {
  const items = [...messages].sort(gravestFirst).map((message) => {
    const { level, path, line, column, excerpt } = message;
    const onclick = jumpFor(message);
    const body = element("span", {}, message.message);
    if (onclick) body.prepend(element("button", { className: "place", onclick }, `line ${line}`));
    else if (path && line)
      body.prepend(element("span", { className: "place" }, `${path}:${line}:${column}`));
    if (excerpt && !onclick) body.append(element("pre", {}, excerpt));
    return element("li", { className: level }, element("b", {}, level), body);
  });
  const fresh = element("ul", {}, ...items);
  // Left alone if it is the same, so that a screen reader does not say it again.
  if (fresh.textContent !== list.textContent) list.replaceChildren(...items);
}
