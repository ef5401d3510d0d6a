import { useMemo, type ReactNode } from "react";
import { encode } from "uqr";
import { forStudents } from "../../scenario/lessons/authoring";
import { toLink } from "../../scenario/link";
import { showDialog } from "../../state/overlays";
import { baseAddress } from "../../state/stage";
import { useScenario } from "../../state/store";
import { Notice } from "../../ui/Notice";
import { Dialog } from "../../ui/overlays/Dialog";
import "./recent.css";
import { formatCount } from "../../ui/format";

/** The most that the largest QR code holds. */
const LONGEST_QR = 2953;

export function QrDialog(): ReactNode {
  const scenario = useScenario();
  const link = useMemo(
    () => toLink(scenario.lesson?.editing ? forStudents(scenario) : scenario, baseAddress()),
    [scenario],
  );
  const code = useMemo(() => (link.length <= LONGEST_QR ? encode(link, { ecc: "L", border: 4 }) : undefined), [link]);
  return (
    <Dialog
      title="Scan to open"
      description="A phone opens what you see now, if it can reach this address."
      onClose={() => showDialog()}
    >
      {code ? (
        <svg className="qr" viewBox={`0 0 ${code.size} ${code.size}`} role="img" aria-label="QR code of the link">
          <path d={code.data.flatMap((row, y) => row.map((dark, x) => (dark ? `M${x} ${y}h1v1h-1z` : ""))).join("")} />
        </svg>
      ) : (
        <Notice tone="warning">
          The link has {formatCount(link.length)} characters, and a QR code holds at most {formatCount(LONGEST_QR)}. Put
          the link or the file on your course page.
        </Notice>
      )}
    </Dialog>
  );
}
