import { box } from "../sets/box";
import { budgeted, spendBudget } from "../sets/budgeted";
import { ellipsoid } from "../sets/ellipsoid";
import { NOMINAL as NOMINAL_POINT } from "../sets/nominal";
import { rotatedBox } from "../sets/rotatedBox";
import { smooth } from "../sets/smooth";
import type { SetStyle } from "../sets/types";
import { dot, type Vector } from "../vector";
import { budgetedRoute } from "./budgetedRoute";
import type { Dispersion } from "./dispersion";
import { bestCorner, hullOfRoutes } from "./meanVariance";
import { fastestRoute, type Route, type Trip } from "./roads";
import { worstTime, type TimeSet } from "./timeSet";

/** An arc takes its `time` times δ of its `parameter`. The rest describes the sets that δ may lie in. */
export interface RoadUncertainty {
  readonly time: Vector;
  readonly parameter: readonly number[];
  readonly nominal: Vector;
  /** Absent if the smooth set is empty. */
  readonly smoothUpper?: Vector;
  readonly boxRadius: Vector;
  readonly budget: number;
  readonly scatter?: Dispersion & { readonly ellipsoidRadius: number; readonly rotatedRadius: number };
}

/** One set, as routes see it. */
export interface RouteMethod extends TimeSet {
  readonly style: SetStyle;
  /** An exact method that is quick. Without one, the route takes a search. */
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

/** In the order of legends and tables. */
export function routeMethods(uncertainty: RoadUncertainty): RouteMethod[] {
  const { time, parameter, nominal, smoothUpper, boxRadius, budget, scatter } = uncertainty;
  const onArcs = (values: Vector): number[] => time.map((each, arc) => each * values[parameter[arc]]);
  const means = onArcs(nominal);
  const centre = Float64Array.from(means);
  const separable = new Set(parameter).size === parameter.length && means.every((mean) => mean >= 0);

  /** No time is negative, so the point of upper bounds is the worst for every route. */
  const capped = (style: SetStyle, upper: Vector): RouteMethod => {
    const times = Float64Array.from(onArcs(upper));
    return { style, centre: times, worst: () => times, shortcut: (trip) => fastestRoute(trip, times) };
  };
  /** The set nominal + scale × z, where `furthest` maximises a direction over the z. */
  const scaled = (style: SetStyle, scale: Vector, furthest: (direction: Vector) => Vector): RouteMethod => ({
    style,
    centre,
    worst(load): Float64Array {
      const direction = nominal.map(() => 0);
      parameter.forEach((k, arc) => (direction[k] += load[arc] * time[arc] * scale[k]));
      const z = furthest(direction);
      return centre.map((mean, arc) => mean + time[arc] * scale[parameter[arc]] * z[parameter[arc]]);
    },
  });
  const onBall =
    (correlate: Dispersion["correlate"]) =>
    (direction: Vector): Vector => {
      const pull = correlate(direction);
      const variance = dot(direction, pull);
      const deviation = variance > Number.EPSILON * dot(direction, direction) ? Math.sqrt(variance) : Infinity;
      return pull.map((value) => value / deviation);
    };
  const withShortcut = (method: RouteMethod, shortcut: RouteMethod["shortcut"]): RouteMethod =>
    separable ? { ...method, shortcut } : method;

  const methods = [
    capped(NOMINAL, nominal),
    ...(smoothUpper ? [capped(smooth.style, smoothUpper)] : []),
    capped(
      box.style,
      nominal.map((value, k) => value + boxRadius[k]),
    ),
    withShortcut(
      scaled(budgeted.style, boxRadius, (direction) => spendBudget(direction, budget)),
      (trip) => budgetedRoute(trip, means, onArcs(boxRadius), budget),
    ),
  ];
  if (!scatter) return methods;

  const { sigma, correlate, root, ellipsoidRadius, rotatedRadius } = scatter;
  const reach = (radius: number): number[] => sigma.map((value) => value * radius);
  const variances = onArcs(sigma).map((deviation) => deviation ** 2);
  return [
    ...methods,
    withShortcut(
      scaled(
        AXIS_ELLIPSOID,
        reach(ellipsoidRadius),
        onBall((direction) => direction),
      ),
      (trip) => bestCorner(hullOfRoutes(trip, means, variances), ellipsoidRadius),
    ),
    scaled(ellipsoid.style, reach(ellipsoidRadius), onBall(correlate)),
    ...(root
      ? [scaled(rotatedBox.style, reach(rotatedRadius), (direction) => root(root(direction).map(Math.sign)))]
      : []),
  ];
}

/** The first arc whose time is negative even at its worst. Only one that is negative at the centre can be. */
export function negativeArc(method: RouteMethod): number | undefined {
  const arc = method.centre.findIndex((time, each) => time < 0 && worstTime(method, [each]) < 0);
  return arc < 0 ? undefined : arc;
}
