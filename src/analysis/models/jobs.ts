import { derivation } from "../derivation/job";
import { adaptOffers } from "./adaptOffers";
import { modelFile } from "./modelFile";
import { race } from "./race";
import { rehearsal } from "./rehearsal";
import { solutions, someSolutions } from "./solutions";
import { splitSets } from "./splitSets";
import { steps } from "./steps";
import { withSolvers } from "./withSolvers";

export const MODEL_JOBS = {
  solutions: withSolvers(solutions),
  splitSets,
  someSolutions: withSolvers(someSolutions),
  rehearsal: withSolvers<undefined, boolean>(rehearsal),
  race: withSolvers(race),
  steps: withSolvers(steps),
  derivation: withSolvers(derivation),
  adaptOffers: withSolvers(adaptOffers),
  modelFile,
};
