import { InputError } from "../errors";
import { checkBytes } from "../limits";

export interface Decoded {
  readonly text: string;
  /** Set where the encoding had to be assumed. */
  readonly note?: string;
}

function startsWith(bytes: Uint8Array, mark: readonly number[]): boolean {
  return mark.every((byte, index) => bytes[index] === byte);
}

/** UTF-16 by its mark, or by the zero bytes that digits and separators have in it. */
function wideEncoding(bytes: Uint8Array): string | undefined {
  if (startsWith(bytes, [0xff, 0xfe])) return "utf-16le";
  if (startsWith(bytes, [0xfe, 0xff])) return "utf-16be";
  const head = bytes.subarray(0, 400);
  const zeros = (parity: number): number => head.filter((byte, at) => byte === 0 && at % 2 === parity).length;
  return zeros(1) > head.length / 4 ? "utf-16le" : zeros(0) > head.length / 4 ? "utf-16be" : undefined;
}

/** Decodes a file by its byte-order mark, else as UTF-8, else as Windows-1252; or in the `encoding` that is given. */
export function decodeText(bytes: Uint8Array, encoding?: string): Decoded {
  checkBytes(bytes.length, "The file");
  if (startsWith(bytes, [0x50, 0x4b, 3, 4]) || startsWith(bytes, [0xd0, 0xcf, 0x11, 0xe0])) {
    throw new InputError("This is a workbook or an archive. Save the sheet as CSV, or copy its cells and paste them.");
  }
  const checked = (text: string, note?: string): Decoded => {
    if (text.includes("\0")) throw new InputError("This is not a text file in UTF-8, UTF-16 or a Windows code page.");
    // Old DOS programs end a file with Ctrl-Z.
    return { text: text.endsWith("\x1a") ? text.slice(0, -1) : text, note };
  };
  const known = encoding ?? wideEncoding(bytes);
  let text: string;
  try {
    text = new TextDecoder(known ?? "utf-8", { fatal: true }).decode(bytes);
  } catch (error) {
    if (known)
      throw new InputError(
        error instanceof RangeError ? `Unknown encoding: ${known}.` : `This is not valid ${known} text.`,
      );
    const note = "The file is not UTF-8, so it was read as Windows-1252. If names look wrong, save it as UTF-8.";
    return checked(new TextDecoder("windows-1252").decode(bytes), note);
  }
  return checked(text);
}
