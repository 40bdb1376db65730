// Small helpers for the document. Text only ever enters it as text nodes.

export function byId<Type extends HTMLElement = HTMLElement>(id: string): Type {
  const found = document.getElementById(id);
  if (!found) throw new Error(`the page has no #${id}`);
  return found as Type;
}

export function element<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  properties: Partial<Omit<HTMLElementTagNameMap[Tag], "innerHTML" | "outerHTML">> = {},
  ...children: (Node | string)[]
): HTMLElementTagNameMap[Tag] {
  const made = Object.assign(document.createElement(tag), properties);
  made.append(...children);
  return made;
}

/** Help, with `code` between backticks. */
export const prose = (text: string): (Node | string)[] =>
  text.split("`").map((part, index) => (index % 2 ? element("code", {}, part) : part));

/** Puts options under their headings, in the order in which those first come. */
export function grouped(rows: [group: string, option: HTMLOptionElement][]): HTMLElement[] {
  const groups = new Map<string, HTMLOptGroupElement>();
  for (const [label, option] of rows) {
    const group = groups.get(label) ?? element("optgroup", { label });
    groups.set(label, group);
    group.append(option);
  }
  return [...groups.values()];
}

/** Frees the address of the picture that it replaces. */
export function showPicture(image: HTMLImageElement, picture: Blob): void {
  URL.revokeObjectURL(image.src);
  image.src = URL.createObjectURL(picture);
}

export function download(name: string, data: BlobPart): void {
  const href = URL.createObjectURL(new Blob([data], { type: "application/octet-stream" }));
  element("a", { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}
