import { autocompletion, type CompletionContext, type CompletionResult } from "@codemirror/autocomplete";
import { defaultKeymap, history, historyKeymap } from "@codemirror/commands";
import { linter } from "@codemirror/lint";
import { Facet, type EditorState, type Extension, type Range } from "@codemirror/state";
import { Decoration, drawSelection, EditorView, keymap, lineNumbers, type DecorationSet } from "@codemirror/view";
import { LIMITS } from "../../../scenario/limits";
import { parseModel } from "../../../scenario/models/parseModel";
import { statementsOf } from "../../../scenario/models/statements";
import { isName, tokenize, writtenName, type Span } from "../../../scenario/models/tokens";

/** The scenario's parameters, which decide what a name in the text is. */
export const parameterNames = Facet.define<readonly string[], readonly string[]>({
  combine: (lists) => lists.at(0) ?? [],
});

/** Colouring reads the whole text at every key, which past this length would slow typing. */
const LONGEST_COLOURED = LIMITS.modelLength / 10;

function colours(state: EditorState): DecorationSet {
  const text = state.doc.sliceString(0, LONGEST_COLOURED);
  const parameters = new Set(state.facet(parameterNames).map((name) => name.normalize()));
  const marks: Range<Decoration>[] = [];
  const mark = (kind: string, { from, to }: Span): number =>
    marks.push(Decoration.mark({ class: `token-${kind}` }).range(from, to));
  for (const token of tokenize(text)) if (token.kind === "comment") mark("comment", token);
  for (const { head, label, tokens } of statementsOf(text)) {
    for (const token of head) mark("keyword", token);
    if (label) mark("label", label);
    for (const token of tokens) if (isName(token)) mark(parameters.has(token.text) ? "parameter" : "variable", token);
  }
  return Decoration.set(marks, true);
}

function complete(context: CompletionContext): CompletionResult | null {
  const word = context.matchBefore(/[\p{L}_][\p{L}\p{N}_]*/u);
  if (!word && !context.explicit) return null;
  const options = context.state
    .facet(parameterNames)
    .map((name) => ({ label: name, apply: writtenName(name), detail: "parameter" }));
  return { from: word?.from ?? context.pos, options };
}

const remarks = linter(
  ({ state }) => {
    const { errors, warnings } = parseModel(state.doc.toString(), state.facet(parameterNames));
    return [
      ...errors.map((each) => ({ ...each, severity: "error" as const })),
      ...warnings.map((each) => ({ ...each, severity: "warning" as const })),
    ];
  },
  {
    delay: 300,
    needsRefresh: ({ state, startState }) => state.facet(parameterNames) !== startState.facet(parameterNames),
  },
);

export const MODEL_LANGUAGE: Extension = [
  lineNumbers(),
  history(),
  drawSelection(),
  keymap.of([...defaultKeymap, ...historyKeymap]),
  EditorView.lineWrapping,
  EditorView.contentAttributes.of({ "aria-label": "Model text" }),
  EditorView.decorations.compute(["doc", parameterNames], colours),
  // Enter has to start a new line after a variable whose name begins like a parameter's.
  autocompletion({ override: [complete], activateOnTyping: false, icons: false }),
  remarks,
];
