// Files that are dropped anywhere on the page, or picked by a button.
import { byId } from "./dom";

export type Receiver = (files: File[]) => Promise<void>;

export function receiveDrops(receive: Receiver): void {
  const showHint = (shown: boolean) => document.body.classList.toggle("dropping", shown);
  // These listen on the way down, ahead of the editor, which would paste a file's text.
  const listen = (type: "dragover" | "drop", act: (files: File[]) => unknown) =>
    window.addEventListener(
      type,
      (event) => {
        if (!event.dataTransfer?.types.includes("Files")) return;
        event.preventDefault();
        event.stopPropagation();
        showHint(type === "dragover");
        act([...event.dataTransfer.files]);
      },
      { capture: true },
    );
  listen("dragover", () => {});
  listen("drop", (files) => files.length && receive(files));
  window.addEventListener("dragleave", ({ relatedTarget }) => relatedTarget || showHint(false));
}

/** The button `id` opens the file input `id-input`. */
export function receivePicks(id: string, receive: Receiver): void {
  const input = byId<HTMLInputElement>(`${id}-input`);
  byId(id).onclick = () => input.click();
  input.onchange = async () => {
    const files = [...(input.files ?? [])];
    input.value = "";
    if (files.length) await receive(files);
  };
}
