// The change that puts one more layer on top, in the style of those that the spec has.
import { yamlLanguage } from "@codemirror/lang-yaml";

export function newLayer(text: string, entries: string[]): { from: number; insert: string } {
  const document = yamlLanguage.parser.parse(text).topNode.getChild("Document");
  const root = document?.getChild("BlockMapping") ?? document?.getChild("FlowMapping");
  const pair = root
    ?.getChildren("Pair")
    .find(({ from, to }) => /^["']?layers["']?\s*:/.test(text.slice(from, to)));
  const flow = pair?.getChild("FlowSequence");
  if (flow) {
    const last = flow.getChildren("Item").at(-1);
    return {
      from: last?.to ?? flow.from + 1,
      insert: `${last ? ", " : ""}{${entries.join(", ")}}`,
    };
  }
  const block = pair?.getChild("BlockSequence");
  const indent = " ".repeat(block ? block.from - text.lastIndexOf("\n", block.from) - 1 : 2);
  const layer = `\n${indent}- ${entries.join(`\n${indent}  `)}`;
  const end = text.slice(0, pair?.to).trimEnd().length;
  const lineEnd = text.indexOf("\n", end);
  return { from: lineEnd < 0 ? text.length : lineEnd, insert: pair ? layer : `\nlayers:${layer}` };
}
