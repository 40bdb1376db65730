// A switch, button or slider for each signal that the preview can set.
import type { Control } from "../engine/program";
import { byId, element } from "./dom";

type SetValue = (value: number) => void;

/** Follows the value. */
interface Part {
  node: HTMLElement;
  show(value: number): void;
}

const MOST_SEPARATE_BITS = 18;
/** The slider of a wide port would otherwise have no position that is on the screen. */
const SLIDER_MOST = 0xffffff;

const hasBit = (value: number, bit: number): boolean => ((value >>> bit) & 1) === 1;
const withBit = (value: number, bit: number, on: boolean): number =>
  (on ? value | (1 << bit) : value & ~(1 << bit)) >>> 0;

function toggle(label: string, caption: string, set: (on: boolean) => void) {
  const input = element("input", { type: "checkbox", role: "switch", ariaLabel: label });
  input.onchange = () => set(input.checked);
  const node = element("label", { className: "bit", title: label }, input, caption);
  return { node, show: (on: boolean) => Object.assign(input, { checked: on }) };
}

/** High for as long as it is held, by the pointer or by a key. */
function pushButton(label: string, caption: string, set: (on: boolean) => void) {
  const node = element("button", { className: "push", ariaLabel: label }, caption || label);
  const release = () => node.ariaPressed === "true" && set(false);
  node.onpointerdown = ({ pointerId }) => {
    node.setPointerCapture(pointerId);
    set(true);
  };
  node.onkeydown = ({ key, repeat }) => {
    if (!repeat && (key === " " || key === "Enter")) set(true);
  };
  node.onlostpointercapture = node.onkeyup = node.onblur = () => void release();
  return { node, show: (on: boolean) => Object.assign(node, { ariaPressed: String(on) }) };
}

function bits({ name, kind, width }: Control, get: () => number, set: SetValue): Part[] {
  return Array.from({ length: width }, (_, index) => {
    const bit = width - 1 - index;
    const [label, caption] = width > 1 ? [`${name}[${bit}]`, String(bit)] : [name, ""];
    const make = kind === "button" ? pushButton : toggle;
    const { node, show } = make(label, caption, (on) => set(withBit(get(), bit, on)));
    return { node, show: (value) => show(hasBit(value, bit)) };
  });
}

function number(type: "range" | "number", { name, most }: Control, set: SetValue): Part {
  const max = String(type === "range" ? Math.min(most, SLIDER_MOST) : most);
  const ariaLabel = type === "range" ? name : `${name}, as a number`;
  const node = element("input", { type, min: "0", max, ariaLabel });
  node.oninput = () => {
    if (node.value && node.validity.valid) set(node.valueAsNumber);
  };
  return {
    node,
    show(value) {
      if (node.valueAsNumber !== value) node.value = String(value);
    },
  };
}

function row(control: Control, onSet: SetValue): HTMLElement {
  const { name, kind, width } = control;
  let current = control.value;
  const set: SetValue = (value) => {
    current = value;
    for (const part of parts) part.show(value);
    onSet(value);
  };
  const hasBits =
    width === 1 || kind === "button" || (kind === "switch" && width <= MOST_SEPARATE_BITS);
  const parts = hasBits ? bits(control, () => current, set) : [number("range", control, set)];
  if (width > 1 && kind !== "button") parts.push(number("number", control, set));
  for (const part of parts) part.show(current);
  const caption = kind === "button" && width === 1 ? [] : [element("code", {}, name)];
  const className = hasBits ? "control" : "control wide";
  return element("div", { className }, ...caption, ...parts.map(({ node }) => node));
}

export class Controls {
  readonly settings = new Map<string, number>();
  private shape = "";

  constructor(private readonly onChange: () => void) {}

  reset(): void {
    this.settings.clear();
    this.shape = "";
    this.show([]);
  }

  /** They are made anew only if they differ, since one may be in the user's hand. */
  show(controls: Control[]): void {
    const shape = JSON.stringify(controls.map((control) => ({ ...control, value: 0 })));
    if (shape === this.shape) return;
    this.shape = shape;
    const rowOf = (control: Control) =>
      row(control, (value) => {
        this.settings.set(control.name, value);
        this.onChange();
      });
    for (const id of ["inputs", "inner"]) {
      const rows = controls.filter(({ kind }) => (kind === "inner") === (id === "inner"));
      byId(id).replaceChildren(...rows.map(rowOf));
      byId(`${id}-card`).hidden = !rows.length;
    }
  }
}
