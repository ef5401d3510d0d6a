/** Whether keys and the clipboard belong to a field that the user is typing in. */
export function isTyping(target: EventTarget | null): boolean {
  return isWriting(target) || (target instanceof HTMLInputElement && target.type === "text");
}

/** Whether the field holds several lines, and so has an undo of its own. */
export function isWriting(target: EventTarget | null): boolean {
  return target instanceof HTMLTextAreaElement || (target instanceof HTMLElement && target.isContentEditable);
}

/** Each arrow key's direction on the screen, where y grows downwards. */
export const ARROWS: Readonly<Partial<Record<string, { x: number; y: number }>>> = {
  ArrowLeft: { x: -1, y: 0 },
  ArrowRight: { x: 1, y: 0 },
  ArrowUp: { x: 0, y: -1 },
  ArrowDown: { x: 0, y: 1 },
};
