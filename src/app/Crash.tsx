import { Component, type ReactNode } from "react";
import { saveFile } from "../features/sharing/saveFile";
import { messageOf } from "../scenario/errors";
import { useWork } from "../state/store";
import { Button } from "../ui/controls/Button";
import { Notice } from "../ui/Notice";

interface CrashState {
  readonly message?: string;
}

/** Keeps a fault in drawing from taking the work with it. Any change of scenario tries again. */
export class Crash extends Component<{ children: ReactNode }, CrashState> {
  override state: CrashState = {};
  private unsubscribe?: () => void;

  static getDerivedStateFromError(error: unknown): CrashState {
    return { message: messageOf(error) };
  }

  override componentDidMount(): void {
    this.unsubscribe = useWork.subscribe(
      () => this.state.message !== undefined && this.setState({ message: undefined }),
    );
  }

  override componentWillUnmount(): void {
    this.unsubscribe?.();
  }

  override render(): ReactNode {
    if (this.state.message === undefined) return this.props.children;
    const actions = (
      <>
        <Button onClick={() => this.setState({ message: undefined })}>Try again</Button>
        <Button onClick={saveFile}>Save the scenario as a file</Button>
      </>
    );
    return (
      <div className="invitation">
        <Notice tone="error" actions={actions}>
          Smoothset could not show this ({this.state.message}). The scenario is intact, and Undo goes back.
        </Notice>
      </div>
    );
  }
}
