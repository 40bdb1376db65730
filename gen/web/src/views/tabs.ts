// A row of tabs, with the usual arrow keys.
import { byId } from "./dom";

const MOVES: Record<string, number> = { ArrowLeft: -1, ArrowRight: 1 };

/** A browser may refuse all storage, and then the choice is merely forgotten. */
function storage(): Storage | undefined {
  try {
    return sessionStorage;
  } catch {
    return undefined;
  }
}

export function startTabs(list: HTMLElement, onShow: (panel: string) => void): void {
  const tabs = [...list.querySelectorAll<HTMLElement>("[role=tab]")];
  const panelOf = (tab: HTMLElement) => tab.getAttribute("aria-controls") ?? "";
  const select = (chosen: HTMLElement | undefined) => {
    if (!chosen) return;
    for (const tab of tabs) {
      tab.setAttribute("aria-selected", String(tab === chosen));
      tab.tabIndex = tab === chosen ? 0 : -1;
      byId(panelOf(tab)).hidden = tab !== chosen;
    }
    storage()?.setItem(list.id, chosen.id);
    onShow(panelOf(chosen));
  };
  tabs.forEach((tab, index) => {
    tab.onclick = () => select(tab);
    tab.onkeydown = ({ key }) => {
      const move = MOVES[key];
      const next = move ? tabs.at((index + move) % tabs.length) : undefined;
      next?.focus();
      select(next);
    };
  });
  select(tabs.find(({ id }) => id === storage()?.getItem(list.id)) ?? tabs[0]);
}
