import type { Highs } from "highs";
import type { Counterpart } from "../../core/models/counterpart";
import { startMaster } from "../../core/models/master";
import type { Method } from "../../core/models/methods";
import type { Problem } from "../../core/models/problem";
import { planMethod, protectAll } from "../../core/models/solve";
import { LinearSolver } from "../../core/solvers/linear";
import type { Task } from "../../core/task";
import { tabulate } from "../../core/vector";
import { InputError } from "../errors";

const RESERVED =
  /^(\d|e\d|inf|nan|(e|obj|min\w*|max\w*|st|subject|such|bounds?|free|gen\w*|int\w*|bin\w*|semis?|sos\d?|end\w*|name|rows|columns|rhs|ranges|marker|obj\w+)$)/i;

/** Names that both formats allow, each unlike the others. Those without one get the stem and their number. */
function safeNames(names: readonly (string | undefined)[], stem: string): string[] {
  const taken = new Set<string>();
  return names.map((name, index) => {
    const plain = (name ?? "")
      .normalize("NFKD")
      .replace(/\p{M}/gu, "")
      .replace(/\W+/g, "_")
      .replace(/^_+|_+$/g, "")
      .slice(0, 60);
    let safe = plain === "" ? `${stem}${index + 1}` : RESERVED.test(plain) ? `${stem}_${plain}` : plain;
    while (taken.has(safe)) safe += `_${index + 1}`;
    taken.add(safe);
    return safe;
  });
}

/** The robust counterpart as one linear program: dualized, with compact forms where the method uses those. */
export function* counterpartFile(
  highs: Highs,
  problem: Problem,
  counterpart: Counterpart,
  format: "lp" | "mps",
  method: Method,
): Task<string> {
  const { model } = problem.under(counterpart);
  const master = startMaster(model);
  const { program } = master;
  const { rows } = planMethod(
    master,
    counterpart,
    method === "auto" || method === "compact" ? "compact" : "dualization",
  );
  yield* protectAll(program, rows, counterpart);
  if (program.cones.length > 0) {
    throw new InputError(
      "This counterpart is a cone program, which LP and MPS files do not hold. Take the Python script.",
    );
  }
  const solver = new LinearSolver(highs, program);
  try {
    const columns = safeNames(
      program.columns.map(({ name }) => name),
      "v",
    );
    return solver.write(
      format,
      model.sense,
      columns,
      safeNames(
        tabulate(program.rowCount, (row) => program.rowNames.get(row)),
        "r",
      ),
    );
  } finally {
    solver.dispose();
  }
}
