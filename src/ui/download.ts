/** `type` is that of a text. A blob keeps its own. */
export function download(name: string, content: string | Blob, type: string): void {
  const href = URL.createObjectURL(content instanceof Blob ? content : new Blob([content], { type }));
  Object.assign(document.createElement("a"), { href, download: name }).click();
  // Some browsers read the address only after their save dialog.
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}
