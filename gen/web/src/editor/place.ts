// Where in a spec's structure a position of its text is.
import { yamlLanguage } from "@codemirror/lang-yaml";
import type { SyntaxNode } from "@lezer/common";

/** Into a map, or with no key into a list. */
export interface Step {
  key?: string;
  /** The keys of that map, with their values as they are written. */
  siblings: ReadonlyMap<string, string>;
}

export interface Place {
  path: Step[];
  /** The position is in the last step's key, and not in its value. */
  inKey: boolean;
}

type Slice = (node: SyntaxNode | null | undefined) => string;

const unquoted = (text: string): string => text.replace(/^(["'])(.*)\1$/, "$2");

function siblingsOf(pair: SyntaxNode, slice: Slice): Map<string, string> {
  const entries = (pair.parent?.getChildren("Pair") ?? []).map((sibling) => {
    const value = sibling.getChild("Literal") ?? sibling.getChild("QuotedLiteral");
    return [unquoted(slice(sibling.getChild("Key"))), unquoted(slice(value))] as const;
  });
  return new Map(entries);
}

export function placeOf(start: SyntaxNode, slice: Slice): Place {
  const place: Place = { path: [], inKey: false };
  for (let node: SyntaxNode | null = start; node; node = node.parent) {
    if (node.name === "Key") place.inKey = true;
    if (node.name === "Item") place.path.unshift({ siblings: new Map() });
    if (node.name === "Pair") {
      const key = unquoted(slice(node.getChild("Key")));
      place.path.unshift({ key, siblings: siblingsOf(node, slice) });
    }
  }
  return place;
}

/** For a word that is being typed from `from` to `to`. Half a line is no YAML, so it is finished
 * first. Undefined in a comment or a text. */
export function placeOfWord(text: string, from: number, to: number): Place | undefined {
  const before = text.slice(0, from);
  const after = text.slice(to);
  const parse = (word: string) => {
    const whole = before + word + after;
    const node = yamlLanguage.parser.parse(whole).resolveInner(from + 1, -1);
    return {
      node,
      slice: (part?: SyntaxNode | null) => (part ? whole.slice(part.from, part.to) : ""),
    };
  };
  const startsLine = /^\s*(- +)*$/.test(before.slice(before.lastIndexOf("\n") + 1));
  const { node, slice } = parse(startsLine && !/^[\w-]*:/.test(after) ? "_: " : "_");
  return node.name === "Literal" ? placeOf(node, slice) : undefined;
}
