// The editor of the spec.
import { acceptCompletion, autocompletion, closeBrackets } from "@codemirror/autocomplete";
import { defaultKeymap, history, historyKeymap, indentWithTab } from "@codemirror/commands";
import { yaml } from "@codemirror/lang-yaml";
import { type Diagnostic, lintGutter, lintKeymap, setDiagnostics } from "@codemirror/lint";
import { EditorState, type Extension, type Text } from "@codemirror/state";
import { EditorView, highlightActiveLine, keymap } from "@codemirror/view";
import type { Message } from "../engine/job";
import { look } from "./look";
import { newLayer } from "./new_layer";

/** The program counts characters, and the editor UTF-16 units. */
function rangeOf(doc: Text, { line = 1, column = 1 }: Message): { from: number; to: number } {
  const row = doc.line(Math.min(line, doc.lines));
  const offset = [...row.text.slice(0, 2 * column)].slice(0, column - 1).join("").length;
  const token = /^("[^"]*"|'[^']*'|[^\s,:\]}]+|.)?/.exec(row.text.slice(offset))?.[0] ?? "";
  return { from: row.from + offset, to: row.from + offset + token.length };
}

export class SpecEditor {
  private readonly view: EditorView;
  private readonly extensions: Extension;

  constructor(parent: HTMLElement, assistance: Extension, onChange: (text: string) => void) {
    this.extensions = [
      look("Spec"),
      yaml(),
      history(),
      lintGutter(),
      closeBrackets(),
      autocompletion({
        icons: false,
        compareCompletions: (a, b) => a.label.localeCompare(b.label, "en", { numeric: true }),
      }),
      highlightActiveLine(),
      EditorView.lineWrapping,
      assistance,
      keymap.of([
        ...defaultKeymap,
        ...historyKeymap,
        ...lintKeymap,
        { key: "Tab", run: acceptCompletion },
        indentWithTab,
      ]),
      EditorView.updateListener.of((update) => {
        if (update.docChanged) onChange(update.state.doc.toString());
      }),
    ];
    this.view = new EditorView({ parent });
    // Messages take their room from the editor, and must not hide the line that is being typed.
    new ResizeObserver(() => {
      if (this.view.hasFocus) this.view.dispatch({ scrollIntoView: true });
    }).observe(parent);
  }

  /** With a new history, so that undoing cannot bring another spec back. */
  open(doc: string): void {
    this.view.setState(EditorState.create({ doc, extensions: this.extensions }));
    this.view.dispatch({ selection: { anchor: 0 }, scrollIntoView: true });
  }

  mark(messages: Message[]): void {
    const marks = messages.map(
      (message): Diagnostic => ({
        ...rangeOf(this.view.state.doc, message),
        severity: message.level === "note" ? "info" : message.level,
        message: message.message,
      }),
    );
    this.view.dispatch(setDiagnostics(this.view.state, marks));
  }

  goTo(message: Message): void {
    const { from, to } = rangeOf(this.view.state.doc, message);
    this.view.dispatch({ selection: { anchor: from, head: to }, scrollIntoView: true });
    this.view.focus();
  }

  addLayer(entries: string[]): void {
    const changes = newLayer(this.view.state.doc.toString(), entries);
    const anchor = changes.from + changes.insert.length;
    this.view.dispatch({ changes, selection: { anchor }, scrollIntoView: true });
    this.view.focus();
  }
}
