import { addTo, affine, type Affine } from "../affine";
import { FREE, type Answer, type Program } from "../program";

/** A cone whose forms after the first are `factor` times those of the first cone in its group. */
interface Member {
  readonly cone: number;
  readonly factor: number;
}

/** The first coefficient after a cone's first form, and a number that all multiples of those forms have in common. */
function signatureOf(cone: readonly Affine[]): { lead: number; key: number } {
  let [lead, key] = [0, 0];
  for (let k = 1; k < cone.length; k++)
    cone[k].terms.forEach((value, column) => (key += (value / (lead ||= value)) * Math.sqrt(column + k / 7)));
  return { lead, key };
}

function isMultiple(cone: readonly Affine[], other: readonly Affine[], factor: number): boolean {
  if (cone.length !== other.length) return false;
  for (let k = 1; k < cone.length; k++) {
    const { constant, terms } = other[k];
    let same = cone[k].constant === factor * constant && cone[k].terms.size === terms.size;
    terms.forEach((value, column) => (same &&= cone[k].terms.get(column) === factor * value));
    if (!same) return false;
  }
  return true;
}

function groupsOf(cones: Program["cones"]): Member[][] {
  const groups: Member[][] = [];
  const known = new Map<number, { lead: number; members: Member[] }>();
  cones.forEach((forms, cone) => {
    const { lead, key } = signatureOf(forms);
    const like = known.get(key);
    if (like?.lead && lead && isMultiple(forms, cones[like.members[0].cone], lead / like.lead))
      like.members.push({ cone, factor: lead / like.lead });
    else known.set(key, { lead, members: groups[groups.push([{ cone, factor: 1 }]) - 1] });
  });
  return groups;
}

/**
 * The two sides of a ranged row, or the two bounds of a rule, limit the length of the same vector. They get one cone,
 * a column for that length, and a linear row each. `restore` gives the answer to the program as it was.
 */
export function withSharedCones(given: Program): { program: Program; restore: (answer: Answer) => Answer } {
  const { cones, rowCount } = given;
  const groups = groupsOf(cones);
  const program = given.copy();
  program.cones.length = 0;
  for (const members of groups) {
    const forms = cones[members[0].cone];
    if (members.length === 1) {
      program.cones.push(forms);
      continue;
    }
    const length = program.addColumn(FREE);
    for (const { cone, factor } of members)
      program.addRow(addTo(affine(0, [[length, Math.abs(factor)]]), cones[cone][0], -1));
    program.cones.push(forms.with(0, affine(0, [[length, 1]])));
  }

  function restore(answer: Answer): Answer {
    if (!answer.duals) return answer;
    const duals = Array.from(answer.duals);
    const ofCones = new Array<number[]>(cones.length);
    let [row, form] = [rowCount, program.rowCount];
    for (const members of groups) {
      const own = duals.slice(form, (form += cones[members[0].cone].length));
      // Each member takes the share of the cone's multipliers that its row has of the length's price.
      const prices = members.length === 1 ? [own[0]] : members.map(() => -duals[row++]);
      const whole = members.reduce((sum, { factor }, k) => sum + prices[k] * Math.abs(factor), 0);
      members.forEach(({ cone, factor }, k) => {
        const share = (Math.sign(factor) * prices[k]) / whole || 0;
        ofCones[cone] = own.map((value, place) => (place === 0 ? prices[k] : share * value));
      });
    }
    const values = Array.from(answer.values).slice(0, given.columns.length);
    return { ...answer, values, duals: duals.slice(0, rowCount).concat(ofCones.flat()) };
  }
  return { program, restore };
}
