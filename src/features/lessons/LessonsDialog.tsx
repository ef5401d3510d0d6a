import type { ReactNode } from "react";
import { counted } from "../../scenario/errors";
import { LESSONS } from "../../scenario/lessons";
import { showDialog } from "../../state/overlays";
import { Button } from "../../ui/controls/Button";
import { Dialog } from "../../ui/overlays/Dialog";
import "./lessons.css";
import { startLesson, startWriting } from "./navigation";

export function LessonsDialog(): ReactNode {
  return (
    <Dialog
      title="Lessons"
      description="A few minutes each, with something to predict or to do at every step. Leaving a lesson brings your own work back."
      onClose={() => showDialog()}
    >
      <ol className="lesson-list">
        {LESSONS.map((lesson) => (
          <li key={lesson.id}>
            <Button look="link" onClick={() => startLesson(lesson)}>
              {lesson.title}
            </Button>{" "}
            <span className="hint">{counted(lesson.steps.length, "step")}</span>
          </li>
        ))}
      </ol>
      <div className="row">
        <Button onClick={startWriting}>Write your own lesson</Button>
        <span className="hint">Capture what you see as steps, and share them as one link.</span>
      </div>
    </Dialog>
  );
}
