// One line at the foot of the window, about what was just done.
import { byId } from "./dom";

const SHOWN_MS = 6000;
const box = byId("notice");
let timer = 0;

/** An error stays until it is dismissed, or the work changes. */
export function notify(text: string, level: "note" | "error" = "note"): void {
  byId("notice-text").textContent = text;
  box.className = level;
  clearTimeout(timer);
  if (level === "note") timer = window.setTimeout(dismiss, SHOWN_MS);
}

function dismiss(): void {
  box.className = "";
  byId("notice-text").textContent = "";
}

export function dismissError(): void {
  if (box.className === "error") dismiss();
}

/** Whatever an action of the user's throws becomes a notice, and the page carries on. */
export function startNotices(): void {
  byId("notice-close").onclick = dismiss;
  window.addEventListener("unhandledrejection", ({ reason }) =>
    notify(reason instanceof Error ? reason.message : String(reason), "error"),
  );
}
