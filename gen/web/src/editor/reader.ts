// Shows one generated file.
import { standardKeymap } from "@codemirror/commands";
import { StreamLanguage } from "@codemirror/language";
import { tcl } from "@codemirror/legacy-modes/mode/tcl";
import { verilog } from "@codemirror/legacy-modes/mode/verilog";
import { vhdl } from "@codemirror/legacy-modes/mode/vhdl";
import { EditorState, type Extension } from "@codemirror/state";
import { EditorView, keymap } from "@codemirror/view";
import { sizeText, textOf } from "../bytes";
import { look } from "./look";

const MOST_SHOWN = 1 << 20;

const LANGUAGES: [RegExp, Extension][] = [
  [/\.(s?vh?)$/i, StreamLanguage.define(verilog)],
  [/\.vhdl?$/i, StreamLanguage.define(vhdl)],
  [/\.(tcl|xdc|sdc|qsf|do)$/i, StreamLanguage.define(tcl)],
];

function readable(data: Uint8Array): string {
  const shown = data.subarray(0, MOST_SHOWN);
  const rest = data.length - shown.length;
  return textOf(shown) + (rest ? `\n… and ${sizeText(rest)} more, which the download has.` : "");
}

export class Reader {
  private readonly view: EditorView;
  private path = "";

  constructor(parent: HTMLElement) {
    this.view = new EditorView({ parent });
  }

  show(path: string, data: Uint8Array): void {
    const isBinary = /\.bin$/.test(path) || data.subarray(0, MOST_SHOWN).includes(0);
    const doc = isBinary ? `${sizeText(data.length)} of binary data.` : readable(data);
    if (path === this.path) {
      const { scrollTop } = this.view.scrollDOM;
      this.view.dispatch({ changes: { from: 0, to: this.view.state.doc.length, insert: doc } });
      this.view.scrollDOM.scrollTop = scrollTop;
      return;
    }
    const extensions = [
      look(path),
      LANGUAGES.find(([pattern]) => pattern.test(path))?.[1] ?? [],
      EditorState.readOnly.of(true),
      keymap.of(standardKeymap),
    ];
    this.path = path;
    this.view.setState(EditorState.create({ doc, extensions }));
    this.view.dispatch({ scrollIntoView: true });
  }
}
