// What the spec's editor and the reader of generated files share. Colours are in style/code.css.
import { bracketMatching, HighlightStyle, syntaxHighlighting } from "@codemirror/language";
import { highlightSelectionMatches, searchKeymap } from "@codemirror/search";
import type { Extension } from "@codemirror/state";
import { EditorView, highlightSpecialChars, keymap, lineNumbers } from "@codemirror/view";
import { tags } from "@lezer/highlight";

const colours = HighlightStyle.define([
  { tag: tags.comment, class: "code-comment" },
  { tag: [tags.keyword, tags.definition(tags.propertyName)], class: "code-key" },
  { tag: [tags.string, tags.attributeValue], class: "code-string" },
  { tag: [tags.number, tags.atom, tags.meta, tags.labelName], class: "code-number" },
  { tag: [tags.separator, tags.bracket, tags.punctuation], class: "code-sign" },
]);

export const look = (label: string): Extension => [
  lineNumbers(),
  highlightSpecialChars(),
  highlightSelectionMatches(),
  bracketMatching(),
  syntaxHighlighting(colours),
  keymap.of(searchKeymap),
  EditorView.contentAttributes.of({ "aria-label": label }),
];
