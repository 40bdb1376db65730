// Offers the keys and values that may stand at the cursor.
import {
  type Completion,
  type CompletionSource,
  insertCompletionText,
  startCompletion,
} from "@codemirror/autocomplete";
import { element, prose } from "../views/dom";
import { placeOfWord } from "./place";
import type { Guide, Offers } from "./schema";

/** Values that the schema cannot list, such as the names of files. */
export type MoreValues = (key: string) => string[];

/** Each look-up parses the whole text, which must not hold up the typing. */
const LONGEST_SPEC = 100_000;
const WORD = /[\p{L}\p{N}_@./-]*/u;

const completions = (offers: Offers, type: string): Completion[] =>
  [...offers].map(([label, help]) => ({
    label,
    type,
    info: help ? () => element("div", {}, ...prose(help)) : undefined,
  }));

/** With its colon, and then on to its values. */
const applyKey: Completion["apply"] = (view, { label }, from, to) => {
  const hasColon = view.state.sliceDoc(to, to + 1) === ":";
  view.dispatch(insertCompletionText(view.state, hasColon ? label : `${label}: `, from, to));
  if (!hasColon) startCompletion(view);
};

export function specCompletion(guide: Guide, moreValues: MoreValues): CompletionSource {
  return (context) => {
    const word = context.matchBefore(WORD);
    const { doc } = context.state;
    if (!word || doc.length > LONGEST_SPEC || (!context.explicit && /^-?$/.test(word.text)))
      return null;
    const place = placeOfWord(doc.toString(), word.from, word.to);
    const last = place?.path.at(-1);
    if (!place || !last) return null;
    let options: Completion[];
    if (place.inKey) {
      const outer = place.path.slice(0, -1);
      const keys = guide.keys(outer, last.siblings);
      // A list's item may be a bare name as well as a map.
      const isItem = outer.length && outer.at(-1)?.key === undefined && last.siblings.size === 1;
      const names = [...(isItem ? guide.values(outer) : [])].filter(([name]) => !keys.has(name));
      options = [
        ...completions(keys, "property").map((key) => ({ ...key, apply: applyKey, boost: 1 })),
        ...completions(new Map(names), "enum"),
      ];
    } else {
      const key = place.path.findLast((step) => step.key !== undefined)?.key ?? "";
      const more = moreValues(key).map((value) => [value, ""] as const);
      options = completions(new Map([...more, ...guide.values(place.path)]), "enum");
    }
    return { from: word.from, options, validFor: new RegExp(`^${WORD.source}$`, "u") };
  };
}
