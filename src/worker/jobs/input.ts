import { dequal } from "dequal/lite";
import type { SetInput } from "../../core/sets/sizing";
import type { Matrix } from "../../core/vector";
import type { Scenario } from "../../scenario/schema";
import { setInputOf } from "../../scenario/structure";

let lastCovariance: Matrix | undefined;

/** Every message brings a fresh copy of the covariance. Using the last equal one keeps its eigenvectors. */
export function inputOf(scenario: Scenario): SetInput {
  if (!dequal(scenario.covariance, lastCovariance)) lastCovariance = scenario.covariance;
  return { ...setInputOf(scenario), covariance: lastCovariance };
}
