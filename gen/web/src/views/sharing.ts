// The spec on its way out and in: as a download, and as a link.
import { nameOf, stemOf } from "../bytes";
import { archiveOf } from "../work/archive";
import type { Desk } from "../work/desk";
import { linkTo } from "../work/link";
import { byId, download } from "./dom";
import { notify } from "./notice";

async function showLink(desk: Desk): Promise<void> {
  const { address, leftOut } = await linkTo(desk.work);
  const field = byId<HTMLInputElement>("link-address");
  field.value = address;
  byId("link-left-out").textContent = leftOut.length
    ? `It does not carry ${leftOut.join(", ")}. To pass those on too, download the spec.`
    : "";
  byId("link-local").hidden = location.protocol !== "file:";
  byId("link-copy").textContent = "Copy";
  byId<HTMLDialogElement>("link-dialog").showModal();
  field.select();
}

/** False if the address has no spec that can be opened. */
export function openLink(desk: Desk): boolean {
  try {
    if (!desk.openLink()) return false;
    notify("This spec came with the link. Any work that you had saved is in the Open list.");
    return true;
  } catch (error) {
    notify((error as Error).message, "error");
    return false;
  }
}

export function startSharing(desk: Desk): void {
  byId("download-spec").onclick = async () => {
    const { work } = desk;
    if (work.files.size) download(`${stemOf(work.path)}_spec.zip`, await archiveOf(work));
    else download(nameOf(work.path), work.text);
  };
  // The browser would save the page, without the work.
  window.addEventListener("keydown", (event) => {
    if (!(event.ctrlKey || event.metaKey) || event.altKey || event.key !== "s") return;
    if (byId("design").hidden) return;
    event.preventDefault();
    if (!event.repeat) byId("download-spec").click();
  });
  byId("link").onclick = () => showLink(desk);
  byId("link-copy").onclick = async () => {
    const field = byId<HTMLInputElement>("link-address");
    field.select();
    try {
      await navigator.clipboard.writeText(field.value);
      byId("link-copy").textContent = "Copied";
    } catch {
      byId("link-copy").textContent = "Press Ctrl+C";
    }
  };
  window.addEventListener("hashchange", () => openLink(desk));
}
