import { spendBudget } from "../sets/budgeted";
import { NOMINAL as NOMINAL_POINT } from "../sets/nominal";
import { SET_KINDS } from "../sets/registry";
import type { SetStyle } from "../sets/types";
import { dot, type Vector } from "../vector";
import { budgetedRoute } from "./budgetedRoute";
import { bestCorner, meanVarianceHull } from "./meanVariance";
import { fastestRoute, type Route, type Trip } from "./roads";
import type { Dispersion, RoadSizes, RouteForm } from "./routeForm";
import { worstTime, type TimeSet } from "./timeSet";

/** An arc takes its `time` times δ of its `parameter`. The rest describes the sets that δ may lie in. */
export interface RoadUncertainty extends RoadSizes {
  readonly time: Vector;
  readonly parameter: readonly number[];
}

/** One set, as routes see it. */
export interface RouteMethod extends TimeSet {
  readonly style: SetStyle;
  readonly form: RouteForm["kind"];
  /** An exact method that is quick. Without one, the route takes branch and bound. */
  readonly shortcut?: (trip: Trip) => Route;
}

export const NOMINAL: SetStyle = {
  ...NOMINAL_POINT,
  noun: "nominal times",
  description: "The fastest route when every road takes its nominal time",
};

export const AXIS_ELLIPSOID: SetStyle = {
  id: "axisEllipsoid",
  label: "Axis ellipsoid",
  noun: "axis-aligned ellipsoid",
  description: "The ellipsoid of the variances alone, as if roads were independent",
  hue: "gold",
  dash: [2.6, 2.2, 0.01, 2.2, 0.01, 2.2],
};

/** Legends and tables go from the simplest method to the hardest. */
const RANK: Record<RouteForm["kind"], number> = {
  upper: 0,
  budget: 1,
  axisEllipsoid: 2,
  ellipsoid: 3,
  zonotope: 4,
  general: 5,
};

/** The z that maximises direction · z on the unit ellipsoid of a correlation matrix. */
function worstOnEllipsoid(correlate: Dispersion["correlate"], direction: Vector): Vector {
  const pull = correlate(direction);
  const variance = dot(direction, pull);
  const deviation = variance > Number.EPSILON * dot(direction, direction) ? Math.sqrt(variance) : Infinity;
  return pull.map((value) => value / deviation);
}

function methodFor(
  form: RouteForm,
  { time, parameter, nominal }: RoadUncertainty,
): Omit<RouteMethod, "style" | "form"> {
  const onArcs = (values: Vector): number[] => time.map((each, arc) => each * values[parameter[arc]]);
  const means = onArcs(nominal);
  const centre = Float64Array.from(means);
  // The quick methods for the budgeted set and the axis-aligned ellipsoid need arcs that vary one by one.
  const ifSeparable = (shortcut: RouteMethod["shortcut"]): RouteMethod["shortcut"] =>
    new Set(parameter).size === parameter.length && means.every((mean) => mean >= 0) ? shortcut : undefined;
  const directionOf = (load: Float64Array, scale?: Vector): Vector => {
    const direction = nominal.map(() => 0);
    parameter.forEach((k, arc) => (direction[k] += load[arc] * time[arc] * (scale?.[k] ?? 1)));
    return direction;
  };
  /** The set nominal + scale × z, where `furthest` maximises a direction over the z. */
  const about = (scale: Vector, furthest: (direction: Vector) => Vector): TimeSet => ({
    centre,
    worst(load): Float64Array {
      const z = furthest(directionOf(load, scale));
      return centre.map((mean, arc) => mean + time[arc] * scale[parameter[arc]] * z[parameter[arc]]);
    },
  });
  const reachOf = ({ sigma, radius }: { sigma: Vector; radius: number }): Vector => sigma.map((each) => each * radius);

  switch (form.kind) {
    case "upper": {
      // No arc's time is negative, so the vector of upper bounds is the worst point for every route.
      const times = Float64Array.from(onArcs(form.upper));
      return { centre: times, worst: () => times, shortcut: (trip) => fastestRoute(trip, times) };
    }
    case "budget":
      return {
        ...about(form.radius, (direction) => spendBudget(direction, form.budget)),
        shortcut: ifSeparable((trip) => budgetedRoute(trip, means, onArcs(form.radius), form.budget)),
      };
    case "axisEllipsoid": {
      const variances = onArcs(form.sigma).map((deviation) => deviation ** 2);
      return {
        ...about(reachOf(form), (direction) => worstOnEllipsoid((same) => same, direction)),
        shortcut: ifSeparable((trip) => bestCorner(meanVarianceHull(trip, means, variances), form.radius)),
      };
    }
    case "ellipsoid":
      return about(reachOf(form), (direction) => worstOnEllipsoid(form.correlate, direction));
    case "zonotope":
      // Any sign is as bad at 0, but +1 also slows the roads that no route has tried yet, which raises a search's bounds.
      return about(reachOf(form), (direction) => form.root(form.root(direction).map((each) => (each < 0 ? -1 : 1))));
    case "general":
      return {
        centre: Float64Array.from(onArcs(form.set.member)),
        worst: (load) => Float64Array.from(onArcs(form.set.worstPoint(directionOf(load)))),
      };
  }
}

/** The sets of the registry, and two baselines that only routes have: the nominal times and independent roads. */
export function routeMethods(uncertainty: RoadUncertainty): RouteMethod[] {
  const { nominal, scatter } = uncertainty;
  const forms: [SetStyle, RouteForm | undefined][] = [
    [NOMINAL, { kind: "upper", upper: nominal }],
    [AXIS_ELLIPSOID, scatter && { kind: "axisEllipsoid", sigma: scatter.sigma, radius: scatter.ellipsoidRadius }],
    ...SET_KINDS.map(({ style, build, onRoads }): [SetStyle, RouteForm | undefined] => {
      if (onRoads) return [style, onRoads(uncertainty)];
      const sizing = uncertainty.sizing();
      const set = sizing && build(sizing);
      return [style, set && { kind: "general", set }];
    }),
  ];
  return forms
    .flatMap(([style, form]) => (form ? [{ style, form: form.kind, ...methodFor(form, uncertainty) }] : []))
    .sort((a, b) => RANK[a.form] - RANK[b.form]);
}

/** The first arc whose time is negative even at its worst. Only one that is negative at the centre can be. */
export function negativeArc(method: RouteMethod): number | undefined {
  const arc = method.centre.findIndex((time, each) => time < 0 && worstTime(method, [each]) < 0);
  return arc < 0 ? undefined : arc;
}
