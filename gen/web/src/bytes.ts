// Bytes, text and paths.
import { gunzipSync } from "fflate";

export type Bytes = Uint8Array<ArrayBuffer>;
/** By path, with `/` between folders. */
export type Files = ReadonlyMap<string, Blob>;

export const textOf = (bytes: Uint8Array): string => new TextDecoder().decode(bytes);
export const bytesOf = async (blob: Blob): Promise<Bytes> =>
  new Uint8Array(await blob.arrayBuffer());

export function fromBase64(text: string): Bytes {
  const binary = atob(text.replaceAll("-", "+").replaceAll("_", "/"));
  const bytes = new Uint8Array(binary.length);
  for (let i = 0; i < bytes.length; i++) bytes[i] = binary.charCodeAt(i);
  return bytes;
}

export function toBase64Url(bytes: Uint8Array): string {
  const binary = Array.from(bytes, (byte) => String.fromCharCode(byte)).join("");
  return btoa(binary).replaceAll("+", "-").replaceAll("/", "_").replaceAll("=", "");
}

/** What pack.ts put into the page. */
export function unpack(name: "program" | "worker" | "examples" | "licences"): Bytes {
  return gunzipSync(fromBase64(document.getElementById(`packed-${name}`)?.textContent ?? ""));
}

export const nameOf = (path: string): string => path.slice(path.lastIndexOf("/") + 1);
/** With its last slash; empty at the top. */
export const folderOf = (path: string): string => path.slice(0, path.lastIndexOf("/") + 1);
export const stemOf = (path: string): string => nameOf(path).replace(/(?<=.)\.[^.]*$/, "");

/** With no `.`, `..` or empty step, so that it cannot leave its tree. */
export function plainPath(path: string): string {
  const steps: string[] = [];
  for (const step of path.split(/[/\\]/)) {
    if (step === "..") steps.pop();
    else if (step && step !== ".") steps.push(step);
  }
  return steps.join("/");
}

/** `path` as the file at `from` would name it. */
export function relativePath(from: string, path: string): string {
  let folder = folderOf(from);
  let up = "";
  while (!path.startsWith(folder)) {
    folder = folderOf(folder.slice(0, -1));
    up += "../";
  }
  return up + path.slice(folder.length);
}

export function sizeText(bytes: number): string {
  if (bytes < 1024) return `${bytes} B`;
  const [amount, unit] = bytes < 1 << 20 ? [bytes / 1024, "KiB"] : [bytes / (1 << 20), "MiB"];
  return `${amount.toFixed(amount < 10 ? 1 : 0)} ${unit}`;
}
