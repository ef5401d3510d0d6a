import { Download, QrCode } from "lucide-react";
import { useMemo, useState, type ReactNode } from "react";
import { forStudents } from "../../scenario/lessons/authoring";
import { SAFE_LINK_LENGTH, toFragment, toLink } from "../../scenario/link";
import type { Scenario } from "../../scenario/schema";
import { titleOf } from "../../scenario/writeFile";
import { showDialog } from "../../state/overlays";
import { LONGEST_FRAGMENT } from "../../state/persistence";
import { baseAddress, chosenPanels, LOWER_PANELS, PANELS } from "../../state/stage";
import { useScenario } from "../../state/store";
import { Button } from "../../ui/controls/Button";
import { Checks } from "../../ui/controls/Checks";
import { Copyable } from "../../ui/controls/Copyable";
import { Fold } from "../../ui/controls/Fold";
import { formatCount } from "../../ui/format";
import { Notice } from "../../ui/Notice";
import { Closing } from "../../ui/overlays/Popover";
import { saveScenario } from "./saveFile";

const LOCAL_HOSTS = ["localhost", "127.0.0.1", "[::1]"];

const attribute = (text: string): string => text.replace(/[&"<>]/g, (char) => `&#${char.charCodeAt(0)};`);

function EmbedCode({ scenario }: { readonly scenario: Scenario }): ReactNode {
  const [panels, setPanels] = useState(chosenPanels(scenario));
  const base = baseAddress();
  const address = `${base}${base.includes("?") ? "&" : "?"}embed=${panels.join(",")}#${toFragment(scenario)}`;
  const height = scenario.lesson || panels.some((name) => LOWER_PANELS.includes(name)) ? 840 : 560;
  const code = `<iframe src="${attribute(address)}" title="${attribute(titleOf(scenario))}" width="100%" height="${height}" style="border: 0"></iframe>`;
  return (
    <>
      <Checks
        label="Panels to embed"
        choices={PANELS[scenario.view?.workspace ?? "sets"]}
        values={panels}
        onChange={setPanels}
      />
      <Copyable label="Embed code" action="Copy the code" text={code} />
    </>
  );
}

export default function ShareForm(): ReactNode {
  const now = useScenario();
  const scenario = useMemo(() => (now.lesson?.editing ? forStudents(now) : now), [now]);
  const link = useMemo(() => toLink(scenario, baseAddress()), [scenario]);
  const length = formatCount(link.length);
  const save = (
    <Button icon={Download} onClick={() => saveScenario(scenario)}>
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
      <h3>{now.lesson?.editing ? "Share the lesson" : "Share what you see"}</h3>
      <p className="hint">
        The link holds {now.lesson?.editing ? "every step, and opens at the first" : "the whole scenario and the view"}.
        Nothing is uploaded.
      </p>
      <Copyable label="Link" action="Copy link" text={link}>
        <Closing>
          <Button icon={QrCode} onClick={() => showDialog("qr")}>
            QR code
          </Button>
        </Closing>
        {link.length <= SAFE_LINK_LENGTH && save}
      </Copyable>
      {link.length > SAFE_LINK_LENGTH && (
        <Notice tone="warning" actions={save}>
          This link has {length} characters. Chat and mail programs may cut links longer than{" "}
          {formatCount(SAFE_LINK_LENGTH)}, so a file is safer.
        </Notice>
      )}
      <Fold title="Embed in a course page">
        <EmbedCode scenario={scenario} />
      </Fold>
      {LOCAL_HOSTS.includes(location.hostname) && (
        <p className="hint">This address is on your own computer. Others can paste the link into their Smoothset.</p>
      )}
    </>
  );
}
