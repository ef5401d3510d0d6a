import { pictureWith, type InputOf } from "@/analysis/sets/drawing";
import { plainInputOf } from "@/analysis/sets/plainInput";
import { isEqualRule } from "@/core/stats/calibration";
import { instantly, type Job, type Show, type Task } from "@/core/task";
import type { Scenario } from "@/scenario/schema";

/** A job whose code is fetched when it is first asked for. */
function later<Input, Output>(load: () => Promise<Job<Input, Output>>): Job<Input, Output> {
  return async (input, show) => (await load())(input, show);
}

const isPlain = ({ custom, calibration }: Partial<Scenario> = {}): boolean =>
  !custom && !isEqualRule(calibration?.rule);

/** A job of the first picture. It fetches the code of a custom set or of equal coverage only where there is one. */
function onSets<Output>(
  job: (inputOf: InputOf, scenario: Scenario, show: Show<Output>) => Task<Output>,
): Job<Scenario, Output> {
  return async (scenario, show) => {
    const plain = isPlain(scenario) && isPlain(scenario.pinned);
    return job(plain ? plainInputOf : (await import("@/analysis/sets/setInput")).setInputOf, scenario, show);
  };
}

/** Nobody has asked for this job, so it tells whether it ran and raises no error. */
const rehearsal: Job<undefined, boolean> = (input, show) =>
  import("@/analysis/models/jobs")
    .then(({ MODEL_JOBS }) => MODEL_JOBS.rehearsal(input, show))
    .catch(() => instantly(false));

export const JOBS = {
  picture: onSets(pictureWith),
  compare: later(async () => onSets((await import("@/analysis/sets/comparison")).compareWith)),
  compareRules: later(async () => (await import("@/analysis/sets/compare")).compare),
  scores: later(async () => (await import("@/analysis/sets/scoreCounts")).scoreCounts),
  nearestValid: later(async () => (await import("@/core/stats/nearestValid")).nearestValid),
  thumbnails: later(async () => (await import("@/analysis/thumbnails")).thumbnails),
  routes: later(async () => (await import("@/analysis/routes/routes")).routes),
  searches: later(async () => (await import("@/analysis/routes/routes")).searches),
  study: later(async () => (await import("@/analysis/routes/study")).study),
  worstCase: later(async () => (await import("@/analysis/worstCase")).worstCase),
  quantities: later(async () => (await import("@/analysis/lessonQuantities")).lessonQuantities),
  variant: later(async () => (await import("@/analysis/homework/jobs")).variant),
  reviewStep: later(async () => (await import("@/analysis/figures/review")).reviewStep),
  figureNames: later(async () => (await import("@/analysis/figures/names")).figureNames),
  mark: later(async () => (await import("@/analysis/homework/jobs")).mark),
  readHandIns: later(async () => (await import("@/analysis/homework/jobs")).readHandIns),
  grade: later(async () => (await import("@/analysis/homework/jobs")).grade),
  sweep: later(async () => (await import("@/analysis/sets/sweep")).sweep),
  solids: later(async () => (await import("@/analysis/sets/solids")).solids),
  membership: later(async () => (await import("@/analysis/point/membership")).membership),
  pointPlans: later(async () => (await import("@/analysis/point/plans")).pointPlans),
  packLink: later(async () => (await import("./packLink")).packLink),
  coursePackage: later(async () => (await import("./coursePackage")).coursePackage),
  decode: later(async () => (await import("@/import/reading")).decode),
  readText: later(async () => (await import("@/import/reading")).readText),
  preparation: later(async () => (await import("@/import/preparing/job")).preparation),
  fitPicture: later(async () => (await import("@/analysis/data/fitPicture")).fitPicture),
  validation: later(async () => (await import("@/analysis/data/validation")).validation),
  carried: later(async () => (await import("@/analysis/data/carried")).carried),
  solutions: later(async () => (await import("@/analysis/models/jobs")).MODEL_JOBS.solutions),
  splitSets: later(async () => (await import("@/analysis/models/jobs")).MODEL_JOBS.splitSets),
  someSolutions: later(async () => (await import("@/analysis/models/jobs")).MODEL_JOBS.someSolutions),
  rehearsal,
  race: later(async () => (await import("@/analysis/models/jobs")).MODEL_JOBS.race),
  steps: later(async () => (await import("@/analysis/models/jobs")).MODEL_JOBS.steps),
  derivation: later(async () => (await import("@/analysis/models/jobs")).MODEL_JOBS.derivation),
  adaptOffers: later(async () => (await import("@/analysis/models/jobs")).MODEL_JOBS.adaptOffers),
  edgePrices: later(async () => (await import("@/analysis/edges/prices")).edgePrices),
  suggestGraph: later(async () => (await import("@/analysis/edges/job")).suggestGraph),
  checkMathProg: later(async () => (await import("@/analysis/models/typedModel")).checkMathProg),
  asMathProg: later(async () => (await import("@/analysis/models/asMathProg")).asMathProg),
  surveyData: later(async () => (await import("@/analysis/uncertain/jobs")).surveyData),
  proposeUncertain: later(async () => (await import("@/analysis/uncertain/jobs")).proposeUncertain),
  overriddenData: later(async () => (await import("@/analysis/uncertain/jobs")).overriddenData),
  nominalRisk: later(async () => (await import("@/analysis/uncertain/risk")).nominalRisk),
  tradeOff: later(async () => (await import("@/analysis/study/jobs")).STUDY_JOBS.tradeOff),
  planOutcomes: later(async () => (await import("@/analysis/study/jobs")).STUDY_JOBS.planOutcomes),
  modelFile: later(async () => (await import("@/analysis/models/jobs")).MODEL_JOBS.modelFile),
};
