import { memoizeWeak } from "@/core/memoize";
import { diagnostic, ParseError, type Diagnostic } from "@/language/diagnostics";
import type { Expansion } from "../limits";
import type { Data } from "../syntax/data";
import type { ParamDeclaration, SetDeclaration, VariableDeclaration } from "../syntax/tree";
import type { TupleSet } from "../tuples";
import { Budget, LimitError } from "./budget";
import { scopeIn } from "./compile";
import { expand } from "./domains";
import { elementsOf, outOfDomain } from "./elements";
import { paramRules } from "./paramRules";
import { Recursion } from "./recursion";
import type { Environment, Lookup, Value } from "./scope";
import { setRules } from "./setRules";
import { Uncertainty } from "./uncertainty";

/** The elements of one `var`, which are consecutive columns. */
export interface Block {
  readonly declaration: VariableDeclaration;
  readonly first: number;
  readonly elements: TupleSet;
}

export interface Evaluation extends Environment {
  readonly uncertainty: Uncertainty;
  readonly blocks: readonly Block[];
  readonly warnings: ReadonlyMap<number, Diagnostic>;
}

/** As in MathProg, a set or a param is evaluated only if the model uses it. */
export function evaluationOf(data: Data, names: readonly string[], limits: Expansion): Evaluation {
  const [budget, recursion, uncertainty] = [new Budget(limits), new Recursion(), new Uncertainty(names)];
  const blocks: Block[] = [];
  const warnings = new Map<number, Diagnostic>();

  function param(declaration: ParamDeclaration): Lookup<Value> {
    if (declaration.isBuiltIn) return (tuple, span) => uncertainty.delta(tuple, span);
    const scope = scopeIn(evaluation);
    return elementsOf(scope, recursion, declaration, () =>
      paramRules(scope, declaration, data.params.get(declaration), uncertainty),
    );
  }

  function set(declaration: SetDeclaration): Lookup<TupleSet> {
    if (declaration.isBuiltIn) return () => uncertainty.members;
    const scope = scopeIn(evaluation);
    return elementsOf(scope, recursion, declaration, () => setRules(scope, declaration, data.sets.get(declaration)));
  }

  function column(declaration: VariableDeclaration): Lookup<number> {
    try {
      const [first, elements] = [budget.used.variables, expand(scopeIn(evaluation), declaration.domain, "variables")];
      budget.spend("variables", elements.size, declaration);
      blocks.push({ declaration, first, elements });
      return (tuple, span) => {
        const row = elements.indexOf(tuple);
        if (row < 0) throw outOfDomain(declaration, tuple, span);
        return first + row;
      };
    } catch (error) {
      if (!(error instanceof ParseError) || error instanceof LimitError) throw error;
      return () => {
        throw error;
      };
    }
  }

  const evaluation: Evaluation = {
    budget,
    names,
    uncertainty,
    blocks,
    observed: new Map(),
    warnings,
    warn: (span, message) => void (warnings.has(span.from) || warnings.set(span.from, diagnostic(span, message))),
    param: memoizeWeak(param),
    set: memoizeWeak(set),
    column: memoizeWeak(column),
  };
  return evaluation;
}
