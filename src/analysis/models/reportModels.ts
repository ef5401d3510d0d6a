import { onlyAt, type Counterpart } from "@/core/models/counterpart";
import { whyDualized } from "@/core/models/gaveWay";
import type { Method, MethodUsed } from "@/core/models/methods";
import { solveRobust, type Solution } from "@/core/models/solve";
import { UnverifiedError } from "@/core/models/verifiedSolve";
import { buildSets } from "@/core/sets/registry";
import { guarded, loadSolvers, type Solvers } from "@/core/solvers/load";
import type { Status } from "@/core/solvers/program";
import { finish } from "@/core/task";
import type { LocatedDiagnostic } from "@/language/diagnostics";
import { applicationOf, type ApplicationId, type APPLICATIONS, type Merged } from "@/scenario/models/applications";
import { problemsIn, type ProblemKind } from "@/scenario/models/kinds";
import type { Scenario } from "@/scenario/schema";
import { report, sizingOf, type Report } from "../report";
import { namedDecisions } from "./decisions";
import { problemIn } from "./problems";
import { warningsIn } from "./typedModel";

/** The parts of a solution that a report gives. */
interface Parts {
  status: Status | "unverified";
  objective: number;
  method: MethodUsed;
}

type Renamed<Names> = Names extends unknown
  ? { -readonly [Part in keyof Names & keyof Parts as Names[Part] & string]?: Parts[Part] }
  : never;

/** The parts of each application's solution, under the names in its `reportFields`. */
type ApplicationReport = Merged<Renamed<(typeof APPLICATIONS)[ApplicationId]["reportFields"]>>;

export interface ModelReport extends ApplicationReport {
  modelStatus?: Status | "unverified";
  modelObjective?: number;
  modelDecisions?: Record<string, number>;
  modelRules?: Record<string, Record<string, number>>;
  modelMethod?: MethodUsed;
  /** Why the method is not the one asked for. */
  methodNote?: string;
  /** Why an answer could not be verified. No figure is given for it. */
  unverified?: string;
  solveSeconds: number;
}

type Figures = Pick<Partial<Solution>, "objective" | "values" | "method"> & { readonly status: Status | "unverified" };

function fieldsOf(scenario: Scenario, kind: ProblemKind, solution: Figures): Partial<ModelReport> {
  const { status, objective, values, method } = solution;
  if (kind !== "model") {
    const names = Object.entries(applicationOf(kind).reportFields) as [keyof Parts, string][];
    return Object.fromEntries(names.map(([part, name]) => [name, solution[part]]));
  }
  const named = values && namedDecisions(problemIn(scenario, kind), values);
  const rules = named?.rules && { modelRules: named.rules };
  return {
    modelStatus: status,
    modelObjective: objective,
    modelDecisions: named?.decisions,
    ...rules,
    modelMethod: method,
  };
}

function solveAll(solvers: Solvers, scenario: Scenario, counterpart: Counterpart, method: Method): ModelReport {
  const fields: ModelReport = { solveSeconds: 0 };
  for (const kind of problemsIn(scenario)) {
    const [problem, began] = [problemIn(scenario, kind), performance.now()];
    try {
      const solution = finish(guarded(solveRobust(solvers, problem, counterpart, { method })));
      Object.assign(fields, fieldsOf(scenario, kind, solution));
      const why = whyDualized(method, solution, solution.rounds[0]);
      if (why) fields.methodNote = `${why[0].toUpperCase()}${why.slice(1)}, so dualization was used.`;
    } catch (error) {
      if (!(error instanceof UnverifiedError)) throw error;
      Object.assign(fields, fieldsOf(scenario, kind, { status: "unverified" }), { unverified: error.message });
    }
    fields.solveSeconds += (performance.now() - began) / 1000;
  }
  return fields;
}

export interface ReportOptions {
  readonly set?: string;
  readonly method?: Method;
  readonly timeLimit?: number;
}

export type FullReport = Report & {
  sets?: Record<string, Partial<ModelReport>>;
  nominal?: ModelReport;
  modelWarnings?: LocatedDiagnostic[];
};

/** The answer key with the scenario's models solved. The solvers load only if there are any. */
export async function fullReport(
  scenario: Scenario,
  { set, method = "auto", timeLimit }: ReportOptions,
): Promise<FullReport> {
  const kinds = problemsIn(scenario);
  for (const kind of kinds) problemIn(scenario, kind);
  if (scenario.parameters.length === 0 && kinds.length > 0 && set === undefined) {
    const nominal = solveAll(await loadSolvers(), scenario, onlyAt([]), method);
    return { empty: false, sets: {}, ...warningsIn(scenario), nominal };
  }
  const plain = { ...report(scenario, set, timeLimit), ...warningsIn(scenario) };
  if (plain.empty || kinds.length === 0) return plain;
  const [solvers, sizing] = [await loadSolvers(), sizingOf(scenario)];
  for (const each of buildSets(sizing).filter(({ style }) => style.id in plain.sets)) {
    Object.assign(plain.sets[each.style.id], solveAll(solvers, scenario, each.set.counterpart, method));
  }
  return { ...plain, nominal: solveAll(solvers, scenario, onlyAt(sizing.nominal), method) };
}
