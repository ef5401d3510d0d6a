// A panel's picture as a standalone SVG: its charts, and the boxes and words around them, each where it stands.

import { isolated } from "../bidi";
import { CutNames } from "./cutNames";
import { paintedOutlines } from "./painted";

const SVG = "http://www.w3.org/2000/svg";
const PAINT = [
  "fill",
  "fill-opacity",
  "stroke",
  "stroke-width",
  "stroke-opacity",
  "stroke-dasharray",
  "stroke-linecap",
  "stroke-linejoin",
  "opacity",
  "paint-order",
  "vector-effect",
  "shape-rendering",
];
const TYPE = ["font-size", "font-weight", "font-style", "text-anchor", "dominant-baseline"];
/** Controls and handles, which are left out of an exported picture. */
const CONTROLS =
  "input, select, .select, .button, .slider, .pager, .notice, .plot-group:not(:has(.cloud-key)), .cloud-head, .step-tools, .drawing-zoom, .figures, .invitation, .unseen, .side, .catcher, .painted, label:has(input:not(:checked))";
const MARGIN = 10;

/** Other programs know colours only as red, green, blue and opacity. */
function plainColour(colour: string): string {
  const mixed = /^color\(srgb ([\d.e-]+) ([\d.e-]+) ([\d.e-]+)(?: \/ ([\d.]+))?\)$/.exec(colour);
  return mixed
    ? `rgba(${mixed
        .slice(1, 4)
        .map((part) => Math.round(255 * Number(part)))
        .join(", ")}, ${mixed.at(4) ?? 1})`
    : colour;
}

function make(tag: string, attributes: Record<string, string | number>, text?: string): SVGElement {
  const element = document.createElementNS(SVG, tag);
  for (const [name, value] of Object.entries(attributes)) element.setAttribute(name, String(value));
  if (text !== undefined) element.textContent = text;
  return element;
}

/** A copy with its computed styles written inline. */
function standalone(source: Element, cut: CutNames): Element | undefined {
  const style = getComputedStyle(source);
  if (source.matches(CONTROLS) || style.display === "none") return undefined;
  const copy = source.cloneNode(false) as Element;
  for (const name of copy.getAttributeNames())
    if (/^(class|style|role|tabindex|aria-|data-full)/.test(name)) copy.removeAttribute(name);
  for (const name of source instanceof SVGTextContentElement ? [...PAINT, ...TYPE] : PAINT) {
    const value = style.getPropertyValue(name);
    if (value) copy.setAttribute(name, plainColour(value));
  }
  for (const d of paintedOutlines.get(source)?.() ?? []) copy.append(make("path", { d }));
  const label = cut.labelOf(source);
  if (label) {
    copy.textContent = label.text;
    copy.setAttribute("font-size", `${label.scale * parseFloat(style.fontSize)}px`);
    return copy;
  }
  for (const child of source.childNodes) {
    const part = child instanceof Element ? standalone(child, cut) : child.cloneNode();
    if (part) copy.append(part);
  }
  return copy;
}

const PNG_SCALE = 3;

/** Enlarged beforehand, because many programs blur a small image that they stretch. */
function pixelsOf(canvas: HTMLCanvasElement, { width, height }: DOMRect): string {
  const large = Object.assign(document.createElement("canvas"), {
    width: PNG_SCALE * width,
    height: PNG_SCALE * height,
  });
  const context = large.getContext("2d");
  if (context) context.imageSmoothingEnabled = false;
  context?.drawImage(canvas, 0, 0, large.width, large.height);
  return large.toDataURL();
}

class Sheet {
  readonly parts: Element[] = [];
  readonly cut = new CutNames();
  readonly bounds = { left: Infinity, top: Infinity, right: -Infinity, bottom: -Infinity };

  add(part: Element, { left, top, right, bottom }: Sheet["bounds"]): void {
    const { bounds } = this;
    this.parts.push(part);
    Object.assign(bounds, {
      left: Math.min(bounds.left, left),
      top: Math.min(bounds.top, top),
      right: Math.max(bounds.right, right),
      bottom: Math.max(bounds.bottom, bottom),
    });
  }

  write(text: string, box: DOMRect, style: CSSStyleDeclaration, scale = 1): void {
    const look = {
      fill: plainColour(style.color),
      "font-size": `${scale * parseFloat(style.fontSize)}px`,
      "font-weight": style.fontWeight,
      "text-anchor": "middle",
    };
    this.add(make("text", { x: box.x + box.width / 2, y: box.y + 0.79 * box.height, ...look }, text), box);
  }

  /** `by` moves it from its place on the screen. */
  paint(node: Node, by = { x: 0, y: 0 }): void {
    const moved = ({ x, y, width, height }: DOMRect): DOMRect => new DOMRect(x + by.x, y + by.y, width, height);
    if (node instanceof Text && node.data.trim() && node.parentElement) {
      const range = new Range();
      range.selectNode(node);
      this.write(node.data.trim(), moved(range.getBoundingClientRect()), getComputedStyle(node.parentElement));
    }
    if (!(node instanceof Element) || node.matches(CONTROLS) || !node.checkVisibility()) return;
    const box = moved(node.getBoundingClientRect());
    const { x, y, width, height } = box;
    if (node instanceof SVGSVGElement) {
      const copy = standalone(node, this.cut);
      for (const [name, value] of Object.entries({ x, y, width, height })) copy?.setAttribute(name, String(value));
      if (copy) this.add(copy, box);
      return;
    }
    const label = this.cut.labelOf(node);
    if (label) {
      const range = new Range();
      range.selectNodeContents(node);
      const words = moved(range.getBoundingClientRect());
      const left = Math.max(x, words.left);
      const room = new DOMRect(left, words.y, Math.min(box.right, words.right) - left, words.height);
      return this.write(label.text, room, getComputedStyle(node), label.scale);
    }
    if (node instanceof HTMLCanvasElement)
      this.add(make("image", { x, y, width, height, preserveAspectRatio: "none", href: pixelsOf(node, box) }), box);
    if (node.matches("i")) {
      const style = getComputedStyle(node);
      const border = {
        stroke: plainColour(style.borderTopColor),
        "stroke-width": parseFloat(style.borderTopWidth),
        "stroke-dasharray": style.borderTopStyle === "solid" ? "none" : "1 2",
      };
      this.add(make("rect", { x, y, width, height, rx: 2, fill: plainColour(style.backgroundColor), ...border }), box);
    }
    for (const child of node.childNodes) this.paint(child, by);
  }
}

/** Where the key to a panel's series stands elsewhere on the page, it is repeated under the picture. */
function addLegend(sheet: Sheet, body: Element): void {
  const series = new Set([...body.querySelectorAll<SVGElement>("[data-series]")].map(({ dataset }) => dataset.series));
  let [x, y] = [sheet.bounds.left, sheet.bounds.bottom + MARGIN];
  const { right } = sheet.bounds;
  for (const id of series) {
    const keys = [...document.querySelectorAll<SVGElement>(".swatch")].filter(({ dataset }) => dataset.key === id);
    const entry = keys.find((key) => key.parentElement?.textContent)?.parentElement;
    if (!entry || keys.some((key) => body.contains(key) && !key.closest(CONTROLS))) continue;
    const range = new Range();
    range.selectNodeContents(entry);
    const box = range.getBoundingClientRect();
    if (x + box.width > right && x > sheet.bounds.left) [x, y] = [sheet.bounds.left, y + box.height + MARGIN / 2];
    for (const child of entry.childNodes) sheet.paint(child, { x: x - box.x, y: y - box.y });
    x += box.width + 1.5 * MARGIN;
  }
}

/** Under the picture, the names that it shows by a number. */
function addNames(sheet: Sheet, body: Element): void {
  const style = getComputedStyle(body);
  const size = 0.9 * parseFloat(style.fontSize);
  const ruler = new OffscreenCanvas(1, 1).getContext("2d");
  if (ruler) ruler.font = `${size}px ${style.fontFamily}`;
  const { left, bottom } = sheet.bounds;
  sheet.cut.key().forEach(({ mark, name }, k) => {
    const [text, top] = [`${mark} ${isolated(name)}`, bottom + MARGIN + 1.4 * size * k];
    // The reader's font may be wider than the page's.
    const width = 1.1 * (ruler?.measureText(text).width ?? size * text.length);
    const look = { x: left, y: top + size, fill: plainColour(style.color), "font-size": `${size}px` };
    sheet.add(make("text", look, text), new DOMRect(left, top, width, 1.4 * size));
  });
}

export interface Picture {
  readonly svg: string;
  readonly width: number;
  readonly height: number;
}

/** Always in the light theme, which suits paper and slides. */
export function pictureOf(body: HTMLElement, title: string): Picture {
  const { dataset } = document.documentElement;
  const theme = dataset.theme;
  dataset.theme = "light";
  try {
    const sheet = new Sheet();
    sheet.paint(body);
    addLegend(sheet, body);
    addNames(sheet, body);
    const { left, top, right, bottom } = sheet.bounds;
    const [x, y, width, height] = [
      left - MARGIN,
      top - MARGIN,
      Math.ceil(right - left) + 2 * MARGIN,
      Math.ceil(bottom - top) + 2 * MARGIN,
    ];
    const root = make("svg", {
      width,
      height,
      viewBox: `${x} ${y} ${width} ${height}`,
      "font-family": "Inter, Helvetica, Arial, sans-serif",
    });
    root.append(make("title", {}, title), make("rect", { x, y, width, height, fill: "white" }), ...sheet.parts);
    // XML has no way to write most control characters.
    return { svg: new XMLSerializer().serializeToString(root).replace(/[\p{Cc}\ufffe\uffff]/gu, " "), width, height };
  } finally {
    if (theme === undefined) delete dataset.theme;
    else dataset.theme = theme;
  }
}

export async function toPng({ svg, width, height }: Picture): Promise<Blob> {
  const image = new Image();
  image.src = `data:image/svg+xml,${encodeURIComponent(svg.replace(/\p{Cs}/gu, "\ufffd"))}`;
  await image.decode();
  const canvas = new OffscreenCanvas(PNG_SCALE * width, PNG_SCALE * height);
  canvas.getContext("2d")?.drawImage(image, 0, 0, canvas.width, canvas.height);
  return canvas.convertToBlob({ type: "image/png" });
}
