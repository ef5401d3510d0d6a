import type { ReactNode } from "react";
import { ExamplesDialog } from "../features/examples/ExamplesDialog";
import { HelpDialog } from "../features/help/HelpDialog";
import { ImportDialog } from "../features/importing/ImportDialog";
import { NetworkDialog } from "../features/importing/NetworkDialog";
import { RecentDialog } from "../features/sharing/RecentDialog";
import type { DialogName } from "../state/overlays";

const DIALOGS = {
  examples: <ExamplesDialog />,
  import: <ImportDialog />,
  network: <NetworkDialog />,
  recent: <RecentDialog />,
  help: <HelpDialog />,
};

export default function OpenDialog({ name }: { name: DialogName }): ReactNode {
  return DIALOGS[name];
}
