import { ConeScaling } from "./coneScaling";
import type { NewtonSystem, Stacked } from "./newtonSystem";
import type { StandardForm } from "./standardForm";
import { addMultiple, inner, largestSize } from "./vectors";

/** A step goes this share of the way to the cones' boundary. */
const STEP_SHARE = 0.99;

/** Shares of the right-hand side. The predictor only aims the step, so it may be rough. */
const TOLERANCE = { predictor: 1e-3, constant: 1e-7, corrector: 1e-9 };

/** How deep in the cones the first point lies at least, where the program's numbers are at most 1. */
const FIRST_DEPTH = 0.1;

/** An optimum nearer to 0 than this has its gap judged against this. */
const LEAST_COST = 1e-3;

/** How far a point is from each verdict, as a share of the numbers involved. */
export interface Errors {
  readonly optimal: number;
  readonly infeasible: number;
  readonly unbounded: number;
}

/**
 * A point of the homogeneous self-dual embedding (Ye, Todd and Mizuno, 1994), which moves towards a solution of
 * Aᵀ z + c τ = 0, A x + s = b τ and c · x + b · z + κ = 0. There, τ > 0 gives an optimum and κ > 0 a proof that there is
 * none. The steps are Mehrotra's (1992) predictor and corrector, as in ECOS (Domahidi, Chu and Boyd, 2013).
 */
export class Embedding {
  readonly point: Stacked;
  tau = 1;
  private kappa = 1;
  private readonly s: Float64Array;
  private readonly scaling: ConeScaling;
  private readonly residual: Stacked;
  /** (−c, b), and its solution: how a step changes with that of τ. */
  private readonly constant: Stacked;
  private readonly perTau: Stacked;
  private readonly given: Stacked;
  private readonly change: Stacked;
  private readonly ds: Float64Array;
  private dTau = 0;
  private dKappa = 0;
  /** W⁻¹ ds and W dz, and what their sum is to cancel. */
  private readonly scaledS: Float64Array;
  private readonly scaledZ: Float64Array;
  private readonly target: Float64Array;

  /** Starts from the least-squares points, moved into the cones. */
  constructor(
    private readonly form: StandardForm,
    private readonly system: NewtonSystem,
  ) {
    const { b, c, equations } = form;
    const [stacked, row] = [(): Stacked => system.vector(), (): Float64Array => new Float64Array(b.length)];
    [this.point, this.residual, this.given, this.change] = [stacked(), stacked(), stacked(), stacked()];
    [this.constant, this.perTau] = [stacked(), stacked()];
    [this.s, this.ds, this.scaledS, this.scaledZ, this.target] = [row(), row(), row(), row(), row()];
    const { point, constant, given, change, s } = this;
    const scaling = (this.scaling = new ConeScaling(form));
    system.factorise(scaling);
    addMultiple(constant.x, c, -1);
    system.solve(constant, point, TOLERANCE.corrector);
    constant.z.set(b);
    given.z.set(b);
    system.solve(given, change, TOLERANCE.corrector);
    point.x.set(change.x);
    for (let k = equations; k < s.length; k++) s[k] = -change.z[k];
    for (const v of [s, point.z]) scaling.addIdentity(v, Math.max(0, FIRST_DEPTH - scaling.leastEigenvalue(v)));
  }

  /** Comes before each step, which uses the residuals that it finds. */
  measure(): Errors {
    const { point, residual, s, tau } = this;
    const { b, c, matrix } = this.form;
    const { starts, indices, values } = matrix;
    const [{ x, z }, { x: ofColumns, z: ofRows }] = [point, residual];
    ofColumns.fill(0);
    for (let row = 0; row < b.length; row++) {
      let sum = s[row];
      for (let k = starts[row]; k < starts[row + 1]; k++) {
        sum += values[k] * x[indices[k]];
        ofColumns[indices[k]] += values[k] * z[row];
      }
      ofRows[row] = sum;
    }
    const [cost, bound] = [inner(c, x), -inner(b, z)];
    const infeasible = bound > 0 ? largestSize(ofColumns) / bound : Infinity;
    const unbounded = cost < 0 ? largestSize(ofRows) / -cost : Infinity;
    addMultiple(residual.all, this.constant.all, -tau);
    const gap = Math.max(Math.abs(cost - bound), inner(s, z) / tau);
    const optimal = Math.max(
      largestSize(ofRows) / (tau + largestSize(x)),
      largestSize(ofColumns) / (tau + largestSize(z)),
      gap / Math.max(Math.abs(cost), Math.abs(bound), LEAST_COST * tau),
    );
    return { optimal, infeasible, unbounded };
  }

  /** Returns the step's length, from 0 to 1. It is NaN if round-off has taken the point out of the cones. */
  step(): number {
    const { point, s, scaling, system, target, tau, kappa } = this;
    scaling.update(s, point.z);
    system.factorise(scaling);
    // On the way to a proof that there is no optimum, τ falls and the change in τ is ever harder to get right.
    const care = Math.min(1, tau) ** 2;
    system.solve(this.constant, this.perTau, care * TOLERANCE.constant);
    target.set(scaling.lambda);
    const predicted = Math.min(1, this.aim(1, tau * kappa, care * TOLERANCE.predictor));

    const centring = (1 - predicted) ** 3;
    const mu = (centring * (inner(s, point.z) + tau * kappa)) / (scaling.degree + 1);
    scaling.multiply(this.scaledS, this.scaledZ, target);
    scaling.addIdentity(target, -mu);
    scaling.divide(target);
    addMultiple(target, scaling.lambda, 1);
    const longest = this.aim(1 - centring, tau * kappa + this.dTau * this.dKappa - mu, TOLERANCE.corrector);
    const length = Math.min(1, STEP_SHARE * longest);
    addMultiple(point.all, this.change.all, length);
    addMultiple(s, this.ds, length);
    this.tau += length * this.dTau;
    this.kappa += length * this.dKappa;
    return length;
  }

  /**
   * Finds the Newton direction that removes `share` of the residuals, `target` from the scaled points and `product` from
   * τ κ. Returns how far it can be followed.
   */
  private aim(share: number, product: number, tolerance: number): number {
    const { point, residual, given, change, perTau, ds, scaledS, scaledZ, target, scaling, tau, kappa } = this;
    const { b, c, equations, matrix } = this.form;
    const gapOf = ({ x, z }: Stacked): number => inner(c, x) + inner(b, z);
    given.all.fill(0);
    scaling.scale(target, 1, given.z);
    addMultiple(given.all, residual.all, -share);
    this.system.solve(given, change, tolerance);
    this.dTau = (product / tau - share * (gapOf(point) + kappa) - gapOf(change)) / (gapOf(perTau) - kappa / tau);
    this.dKappa = -(product + kappa * this.dTau) / tau;
    addMultiple(change.all, perTau.all, this.dTau);
    scaling.scale(change.z, 1, scaledZ);
    // The primal equation gives ds, so that the solve's error lands in the centring, where it does little harm.
    const { starts, indices, values } = matrix;
    const [dx, { z: ofRows }, { dTau }] = [change.x, residual, this];
    for (let row = equations; row < ds.length; row++) {
      let sum = b[row] * dTau - share * ofRows[row];
      for (let k = starts[row]; k < starts[row + 1]; k++) sum -= values[k] * dx[indices[k]];
      ds[row] = sum;
    }
    scaling.scale(ds, -1, scaledS);
    return 1 / Math.max(scaling.steepness(scaledS), scaling.steepness(scaledZ), -this.dTau / tau, -this.dKappa / kappa);
  }
}
