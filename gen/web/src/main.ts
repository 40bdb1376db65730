// Starts the page.
import { textOf, unpack } from "./bytes";
import { readCatalogue } from "./engine/program";
import { startDesignView } from "./views/design";
import { byId } from "./views/dom";
import { receiveDrops } from "./views/drop";
import { startNotices } from "./views/notice";
import { RomView } from "./views/rom";
import { startTabs } from "./views/tabs";

function startDialogs(): void {
  byId("about").onclick = () => {
    byId("licences").textContent = textOf(unpack("licences"));
    byId<HTMLDialogElement>("about-dialog").showModal();
  };
  for (const button of document.querySelectorAll<HTMLElement>("dialog .close"))
    button.onclick = () => button.closest("dialog")?.close();
}

async function start(): Promise<void> {
  startNotices();
  startDialogs();
  const catalogue = await readCatalogue();
  const rom = new RomView(catalogue);
  const [receiveInDesign] = await Promise.all([startDesignView(catalogue), rom.resume()]);
  startTabs(byId("view-tabs"), (panel) => panel === "rom" && rom.convert());
  receiveDrops((files) => (byId("rom").hidden ? receiveInDesign(files) : rom.receive(files)));
}

start();
