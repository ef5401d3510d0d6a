import { createContext } from "react";

/** The names of the panels to show, in a lesson, a presentation or an embedded page. Without it, all are shown. */
export const ShownPanels = createContext<readonly string[] | undefined>(undefined);
