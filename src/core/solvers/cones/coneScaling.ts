import type { StandardForm } from "./standardForm";
import { inner } from "./vectors";

/** The root of v₀² − ‖v₁‖², in a form that keeps its digits near the cone's boundary. */
function depthOf(v: Float64Array, head: number, end: number): number {
  const length = Math.sqrt(inner(v, v, head + 1, end));
  return Math.sqrt((v[head] - length) * (v[head] + length));
}

/**
 * The Nesterov–Todd scaling W of a primal and a dual point, with W z = W⁻¹ s = λ, and the cones' Jordan algebra. The
 * formulas are those of Vandenberghe, "The CVXOPT linear and quadratic cone program solvers" (2010). The rows of
 * equations are left alone.
 */
export class ConeScaling {
  /** On a linear row, W itself. On a cone, W² = η² (2 w wᵀ − J), where J = diag(1, −1, …, −1). */
  readonly w: Float64Array;
  readonly eta: Float64Array;
  readonly lambda: Float64Array;
  /** The number of linear rows and cones. */
  readonly degree: number;
  private readonly equations: number;
  private readonly heads: Int32Array;

  /** Starts as the identity. */
  constructor({ b, equations, heads }: StandardForm) {
    [this.equations, this.heads] = [equations, heads];
    [this.w, this.lambda] = [new Float64Array(b.length), new Float64Array(b.length)];
    this.eta = new Float64Array(heads.length - 1).fill(1);
    this.degree = heads[0] - equations + this.eta.length;
    this.addIdentity(this.w, 1);
  }

  addIdentity(v: Float64Array, factor: number): void {
    const { equations, heads, eta } = this;
    for (let k = equations; k < heads[0]; k++) v[k] += factor;
    for (let cone = 0; cone < eta.length; cone++) v[heads[cone]] += factor;
  }

  /** Positive inside the cones. */
  leastEigenvalue(v: Float64Array): number {
    const { equations, heads, eta } = this;
    let least = Infinity;
    for (let k = equations; k < heads[0]; k++) least = Math.min(least, v[k]);
    for (let cone = 0; cone < eta.length; cone++)
      least = Math.min(least, v[heads[cone]] - Math.sqrt(inner(v, v, heads[cone] + 1, heads[cone + 1])));
    return least;
  }

  update(s: Float64Array, z: Float64Array): void {
    const { equations, heads, w, eta, lambda } = this;
    for (let k = equations; k < heads[0]; k++) lambda[k] = z[k] * (w[k] = Math.sqrt(s[k] / z[k]));
    for (let cone = 0; cone < eta.length; cone++) {
      const head = heads[cone];
      const end = heads[cone + 1];
      const ofS = depthOf(s, head, end);
      const ofZ = depthOf(z, head, end);
      const gamma = Math.sqrt((1 + inner(s, z, head, end) / (ofS * ofZ)) / 2);
      const mean = Math.sqrt(ofS * ofZ);
      const s0 = s[head] / ofS;
      const z0 = z[head] / ofZ;
      for (let k = head + 1; k < end; k++) {
        w[k] = (s[k] / ofS - z[k] / ofZ) / (2 * gamma);
        lambda[k] = (mean * (((gamma + z0) * s[k]) / ofS + ((gamma + s0) * z[k]) / ofZ)) / (s0 + z0 + 2 * gamma);
      }
      w[head] = Math.sqrt(1 + inner(w, w, head + 1, end));
      lambda[head] = mean * gamma;
      eta[cone] = Math.sqrt(ofS / ofZ);
    }
  }

  /** W v, or W⁻¹ v. `out` may be `v`. */
  scale(v: Float64Array, power: 1 | -1, out: Float64Array): void {
    const { equations, heads, w, eta } = this;
    for (let k = equations; k < heads[0]; k++) out[k] = power > 0 ? v[k] * w[k] : v[k] / w[k];
    for (let cone = 0; cone < eta.length; cone++) {
      const head = heads[cone];
      const end = heads[cone + 1];
      const factor = power > 0 ? eta[cone] : 1 / eta[cone];
      const along = inner(w, v, head + 1, end);
      const shift = power * v[head] + along / (1 + w[head]);
      out[head] = factor * (w[head] * v[head] + power * along);
      for (let k = head + 1; k < end; k++) out[k] = factor * (v[k] + shift * w[k]);
    }
  }

  /** The Jordan product u ∘ v. */
  multiply(u: Float64Array, v: Float64Array, out: Float64Array): void {
    const { equations, heads, eta } = this;
    for (let k = equations; k < heads[0]; k++) out[k] = u[k] * v[k];
    for (let cone = 0; cone < eta.length; cone++) {
      const head = heads[cone];
      out[head] = inner(u, v, head, heads[cone + 1]);
      for (let k = head + 1; k < heads[cone + 1]; k++) out[k] = u[head] * v[k] + v[head] * u[k];
    }
  }

  /** Overwrites v with the u for which λ ∘ u = v. */
  divide(v: Float64Array): void {
    const { equations, heads, eta, lambda } = this;
    for (let k = equations; k < heads[0]; k++) v[k] /= lambda[k];
    for (let cone = 0; cone < eta.length; cone++) {
      const head = heads[cone];
      const end = heads[cone + 1];
      v[head] = (lambda[head] * v[head] - inner(lambda, v, head + 1, end)) / depthOf(lambda, head, end) ** 2;
      for (let k = head + 1; k < end; k++) v[k] = (v[k] - v[head] * lambda[k]) / lambda[head];
    }
  }

  /** One over the longest step from λ along v that stays in the cones, or 0 if there is no limit. */
  steepness(v: Float64Array): number {
    const { equations, heads, eta, lambda } = this;
    let most = 0;
    for (let k = equations; k < heads[0]; k++) most = Math.max(most, -v[k] / lambda[k]);
    for (let cone = 0; cone < eta.length; cone++) {
      const head = heads[cone];
      const end = heads[cone + 1];
      const depth = depthOf(lambda, head, end);
      const along = (lambda[head] * v[head] - inner(lambda, v, head + 1, end)) / depth;
      const share = (along + v[head]) / (lambda[head] + depth);
      let across = 0;
      for (let k = head + 1; k < end; k++) across += (v[k] - share * lambda[k]) ** 2;
      most = Math.max(most, (Math.sqrt(across) - along) / depth);
    }
    return most;
  }
}
