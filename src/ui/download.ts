export function download(name: string, text: string | Blob, type: string): void {
  const href = URL.createObjectURL(new Blob([text], { type }));
  Object.assign(document.createElement("a"), { href, download: name }).click();
  // Some browsers read the address only after their save dialog.
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}
