import { Check, Copy, Download, Link } from "lucide-react";
import { useMemo, useRef, useState, type ReactNode } from "react";
import { SAFE_LINK_LENGTH, toLink } from "../../scenario/link";
import { LONGEST_FRAGMENT } from "../../state/persistence";
import { useScenario } from "../../state/store";
import { Button } from "../../ui/controls/Button";
import { Notice } from "../../ui/Notice";
import { Popover } from "../../ui/overlays/Popover";
import { saveFile } from "./saveFile";

const LOCAL_HOSTS = ["localhost", "127.0.0.1", "[::1]"];

function ShareForm(): ReactNode {
  const scenario = useScenario();
  const link = useMemo(() => toLink(scenario, location.href), [scenario]);
  const field = useRef<HTMLInputElement>(null);
  const [outcome, setOutcome] = useState<{ link: string; copied: boolean }>();
  const copied = outcome?.link === link ? outcome.copied : undefined;
  const length = link.length.toLocaleString("en-US");

  async function copy(): Promise<void> {
    try {
      await navigator.clipboard.writeText(link);
      setOutcome({ link, copied: true });
    } catch {
      field.current?.select();
      setOutcome({ link, copied: false });
    }
  }
  const save = (
    <Button icon={Download} onClick={saveFile}>
      Save as a file
    </Button>
  );
  if (link.length > LONGEST_FRAGMENT) {
    return (
      <Notice tone="warning" actions={save}>
        A link to this scenario would have {length} characters, more than browsers open. Send it as a file.
      </Notice>
    );
  }
  return (
    <>
      <h3>Share what you see</h3>
      <p className="hint">The link holds the whole scenario and the view. Nothing is uploaded.</p>
      <div className="row">
        <Button look="primary" icon={copied ? Check : Copy} onClick={() => void copy()}>
          {copied ? "Copied" : "Copy link"}
        </Button>
        {link.length <= SAFE_LINK_LENGTH && save}
      </div>
      <input
        ref={field}
        type="text"
        className="field"
        aria-label="Link"
        readOnly
        value={link}
        onFocus={(event) => event.target.select()}
      />
      {copied === false && (
        <Notice tone="warning">The browser did not allow copying. Copy the selected link yourself.</Notice>
      )}
      {link.length > SAFE_LINK_LENGTH && (
        <Notice tone="warning" actions={save}>
          This link has {length} characters. Chat and mail programs may cut links longer than{" "}
          {SAFE_LINK_LENGTH.toLocaleString("en-US")}, so a file is safer.
        </Notice>
      )}
      {LOCAL_HOSTS.includes(location.hostname) && (
        <p className="hint">This address is on your own computer. Others can paste the link into their Smoothset.</p>
      )}
    </>
  );
}

export function ShareButton(): ReactNode {
  const trigger = (
    <Button look="primary" icon={Link}>
      Share
    </Button>
  );
  return (
    <Popover label="Share" trigger={trigger}>
      <ShareForm />
    </Popover>
  );
}
