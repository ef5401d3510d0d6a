import { useEffect } from "react";
import { saveFile } from "../features/sharing/saveFile";
import { showDialog } from "../state/overlays";
import { redo, undo } from "../state/store";
import { isTyping, isWriting } from "../ui/keyboard";

function actionFor({ key, ctrlKey, metaKey, shiftKey, altKey, target }: KeyboardEvent): (() => void) | undefined {
  if (altKey) return undefined;
  if (!ctrlKey && !metaKey) return key === "?" && !isTyping(target) ? (): void => showDialog("help") : undefined;
  const letter = key.toLowerCase();
  if (letter === "s") return saveFile;
  if (letter === "o") return () => showDialog("import");
  // Text that is being typed has its own undo. A field with nothing pending leaves it to the scenario.
  if (isWriting(target) || (target instanceof HTMLElement && "draft" in target.dataset)) return undefined;
  return letter === "y" || (letter === "z" && shiftKey) ? redo : letter === "z" ? undo : undefined;
}

export function useShortcuts(): void {
  useEffect(() => {
    const press = (event: KeyboardEvent): void => {
      const action = actionFor(event);
      if (action) event.preventDefault();
      action?.();
    };
    addEventListener("keydown", press);
    return (): void => removeEventListener("keydown", press);
  }, []);
}
