// The files beside the spec.
import { relativePath, sizeText } from "../bytes";
import type { SpecEditor } from "../editor/spec_editor";
import type { Desk } from "../work/desk";
import { isPicture } from "../work/work";
import { byId, element } from "./dom";

function chip(desk: Desk, editor: SpecEditor, path: string, file: Blob): HTMLElement {
  const name = relativePath(desk.work.path, path);
  const remove = () => {
    desk.change({ files: new Map([...desk.work.files].filter(([other]) => other !== path)) });
    byId("add-files").focus();
  };
  const addLayer = () => {
    const written = /^\p{L}[\p{L}\p{N}_./-]*$/u.test(name) ? name : JSON.stringify(name);
    editor.addLayer(["type: image", `file: ${written}`, "size: [160, 120]", "at: center"]);
  };
  const parts: HTMLElement[] = [
    element("code", { title: name }, name),
    element("small", {}, sizeText(file.size)),
  ];
  if (isPicture(path))
    parts.push(
      element("button", { onclick: addLayer, ariaLabel: `Add ${name} as a layer` }, "Add layer"),
    );
  parts.push(element("button", { onclick: remove, ariaLabel: `Remove ${name}` }, "×"));
  return element("li", {}, ...parts);
}

export function startAttachments(desk: Desk, editor: SpecEditor): void {
  let shown: unknown;
  desk.on(["opened", "changed"], () => {
    const { files } = desk.work;
    if (files === shown) return;
    shown = files;
    byId("attachments").replaceChildren(
      ...[...files].map(([path, file]) => chip(desk, editor, path, file)),
    );
  });
}
