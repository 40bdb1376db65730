// The schema's help: for the key at the cursor in a line below the editor, and under the mouse.
import { syntaxTree } from "@codemirror/language";
import type { EditorState, Extension } from "@codemirror/state";
import { EditorView, hoverTooltip } from "@codemirror/view";
import { element, prose } from "../views/dom";
import { placeOf } from "./place";
import type { Guide } from "./schema";

function helpAt(guide: Guide, state: EditorState, position: number, side: -1 | 1) {
  const node = syntaxTree(state).resolveInner(position, side);
  if (node.name === "Comment") return undefined;
  const { path } = placeOf(node, (part) => (part ? state.sliceDoc(part.from, part.to) : ""));
  // A list's items and the names that the user chose have no help of their own.
  for (; path.length; path.pop()) {
    const key = path.at(-1)?.key;
    const text = key && guide.help(path);
    if (text) return { node, content: [element("b", {}, key), " ", ...prose(text)] };
  }
  return undefined;
}

export function specHelp(guide: Guide, line: HTMLElement): Extension {
  const idle = [...line.childNodes];
  return [
    EditorView.updateListener.of(({ state, selectionSet, focusChanged }) => {
      if (!selectionSet && !focusChanged) return;
      const { head } = state.selection.main;
      const before = state.sliceDoc(state.doc.lineAt(head).from, head);
      // The gap after a key belongs to that key, and an indent to the word that follows.
      const gap = /: +$/.exec(before)?.[0].length ?? 0;
      const side = !gap && /\w/.test(state.sliceDoc(head, head + 1)) ? 1 : -1;
      line.replaceChildren(...(helpAt(guide, state, head - gap, side)?.content ?? idle));
    }),
    hoverTooltip(({ state }, position, side) => {
      const help = helpAt(guide, state, position, side);
      if (help?.node.parent?.name !== "Key") return null;
      const dom = element("div", { className: "hover-help" }, ...help.content);
      return { pos: help.node.from, end: help.node.to, above: true, create: () => ({ dom }) };
    }),
  ];
}
