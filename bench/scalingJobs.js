import { strToU8, zipSync } from "fflate";
import { fitPicture } from "../src/analysis/data/fitPicture";
import { validation } from "../src/analysis/data/validation";
import { grade as gradeOne } from "../src/analysis/homework/jobs";
import { handInOf } from "../src/analysis/homework/testing/lessons";
import { checkMathProg } from "../src/analysis/models/typedModel";
import { compare } from "../src/analysis/sets/compare";
import { DEPOTS } from "../src/content/assignments/depots";
import { simulatedField } from "../src/core/data/field";
import { gridColumns, onGrid } from "../src/core/graph/layout";
import { generateCity } from "../src/core/routes/city";
import { buildRoads, fastestRoute } from "../src/core/routes/roads";
import { tightenBounds } from "../src/core/smooth/bounds";
import { worstPoint } from "../src/core/smooth/worstPoint";
import { covarianceOf } from "../src/core/stats/correlation";
import { seededUniform } from "../src/core/stats/random";
import { finish } from "../src/core/task";
import { tabulate } from "../src/core/vector";
import { grade } from "../src/library/grade";
import { study } from "../src/library/study";
import { handInToText } from "../src/scenario/homework/handIn";
import { transshipmentScenario } from "../src/scenario/models/transshipment";
import { parseScenario } from "../src/scenario/parse";
import { completeSystem, randomDirections, sparseSystem } from "./instances.js";
import { networkModel, productionModel, transportModel } from "./mathProgModels.js";
import { solverOf, warmSolver } from "./solving.js";
import { plantScenario } from "./typedModel.js";

/** A job that gives up early would look quick. */
function insist(isDone, what) {
  if (!isDone) throw new Error(`The job did not ${what}.`);
}

function tableOf(rows, columns, seed) {
  const { values } = simulatedField(rows, columns, seed);
  return {
    kind: "table",
    names: tabulate(columns, (column) => `c${column}`),
    rows: tabulate(rows, (row) => tabulate(columns, (column) => values[column * rows + row])),
    positions: onGrid(columns, gridColumns(columns)).map(({ x, y }) => [x, y]),
  };
}

/** The ways in which a table grows. */
const TABLES = [
  { of: "rows of 50 columns", usual: 2000, shape: (size) => [size, 50], graph: "complete", time: 10 },
  { of: "columns with 4 neighbours", usual: 1000, shape: (size) => [84, size], graph: "nearest", time: 10 },
  { of: "columns on all pairs", usual: 300, shape: (size) => [84, size], graph: "complete", time: 100 },
];

const onTables = (work, run) =>
  TABLES.map(({ shape, graph, ...growth }) => ({
    work,
    ...growth,
    prepare(size, seed) {
      const observations = tableOf(...shape(size), seed);
      const input = { observations, fitting: { graph, training: Math.round(0.8 * observations.rows.length) } };
      return () => run(input);
    },
  }));

function fit(input) {
  const { needs } = finish(fitPicture({ ...input, plane: [0, 1], window: tabulate(40, (column) => column) }));
  insist(needs.length === input.observations.rows.length, "judge every row");
}

const validate = (input) => insist(finish(validation(input)).beta.every(Number.isFinite), "judge every row");

/** The comparison of the Sets workspace: each set's volume, diameter and coverage. */
function comparisonOf(document) {
  const scenario = parseScenario({ version: 2, ...document });
  return () => {
    const [{ sets }] = finish(compare(scenario, () => {})).groups;
    insist(
      sets.every(({ logVolume }) => Number.isFinite(logVolume.value)),
      "measure every volume",
    );
  };
}

const onRows = (observations) => ({
  parameters: observations.names.map((name) => ({ name, nominal: 0 })),
  edges: "complete",
  observations,
  calibration: { rule: "conformal", p: 0.05 },
});

const VOLUMES = [
  {
    of: "parameters in groups of 4",
    usual: 1000,
    time: 10,
    prepare(size, seed) {
      const random = seededUniform(seed);
      const parameters = tabulate(size, (k) => ({ name: `p${k}`, nominal: 0, radius: 1 + random() }));
      const edges = parameters.flatMap(({ name }, k) =>
        k % 4 > 0 ? { from: `p${k - 1}`, to: name, gamma: 0.2 + random() } : [],
      );
      return comparisonOf({ parameters, edges, budget: 20 });
    },
  },
  {
    of: "edges of a complete graph",
    usual: 170,
    // Sampling adds one coordinate at a time, and then draws each anew against all the others.
    time: 10 ** 1.5,
    prepare(edges, seed) {
      const variances = tabulate(Math.round(Math.sqrt(2 * edges) + 0.5), () => seed);
      return comparisonOf({
        parameters: variances.map((_, k) => ({ name: `p${k}`, nominal: 0 })),
        edges: "complete",
        covariance: covarianceOf(variances, (i, j) => (0.9 - seed / 100) ** Math.abs(i - j)),
        calibration: { rule: "normal", p: 0.05 },
      });
    },
  },
  { of: "observed rows", usual: 3000, time: 10, prepare: (size, seed) => comparisonOf(onRows(tableOf(size, 6, seed))) },
].map((job) => ({ work: "Volumes", ...job }));

const TRANSLATIONS = Object.entries({
  transport: transportModel,
  network: networkModel,
  uncertain: productionModel,
}).map(([name, modelOf]) => ({
  work: "Translation",
  of: `columns, ${name}`,
  usual: 30_000,
  time: 10,
  prepare(size) {
    const model = modelOf(size);
    return () => insist(finish(checkMathProg(model)).size?.variables > 0.99 * size, "make every column");
  },
}));

const TRADE_OFF = {
  work: "Trade-off",
  of: "observed rows",
  usual: 3000,
  time: 10,
  prepare(size, seed) {
    const table = tableOf(size, 8, seed);
    const sum = (term) => table.names.map(term).join(" + ");
    const model = [
      `minimize ${sum((name, k) => `${name} x${k}`)}`,
      `${sum((_, k) => `x${k}`)} = 1`,
      ...table.names.map((name, k) => `(${name} - c${(k + 1) % 8}) x${k} <= 1`),
    ].join("\n");
    const scenario = { version: 2, ...onRows(table), model };
    return async () =>
      insist((await study(scenario, { repeats: 3, sets: ["box"] })).sets.smooth.chosen, "choose a size");
  },
};

/** The ready assignment with its five questions asked again and again. Each student has other numbers. */
function classOf(students, questions, seed) {
  const { steps } = DEPOTS.lesson;
  const asked = tabulate(questions, (k) => {
    const step = steps[k % steps.length];
    return { ...step, question: { ...step.question, id: `q${k}` } };
  });
  const lesson = { ...DEPOTS.lesson, assignment: `class-${seed}`, steps: asked };
  const ANSWERS = {
    number: { number: "120" },
    predict: { option: 0 },
    goal: { changes: [] },
    text: { text: "An edge cuts off the corner." },
  };
  const answers = asked.map(({ question: { id, kind } }) => ({ id, ...ANSWERS[kind] }));
  return { lesson, handIns: tabulate(students, (k) => handInOf(lesson, `student ${k}`, answers)) };
}

const isMarked = ({ marks }) => marks.every(({ status }, k) => /right|wrong/.test(status) || k % 5 === 4);

const GRADING = [
  {
    of: "students in an archive",
    usual: 100,
    prepare(size, seed) {
      const { lesson, handIns } = classOf(size, 5, seed);
      const content = zipSync(Object.fromEntries(handIns.map((each, k) => [`${k}.json`, strToU8(handInToText(each))])));
      return async () => {
        const { students } = await grade({ ...DEPOTS, lesson }, [{ name: "class.zip", content }]);
        insist(students.filter(isMarked).length === size, "mark every student");
      };
    },
  },
  {
    of: "questions",
    usual: 10,
    prepare(size, seed) {
      const { lesson, handIns } = classOf(20, size, seed);
      return async () => {
        // The page's worker gets a copy of the lesson with each hand-in.
        for (const handIn of handIns)
          insist(isMarked(finish(await gradeOne(structuredClone({ lesson, handIn })))), "mark every answer");
      };
    },
  },
].map((job) => ({ work: "Grading", time: 10, ...job }));

/**
 * `prepare` builds the input of a size and returns the job. Jobs remember their last input, so another seed must give
 * another. `time` is the growth that the job needs at ten times its `usual` size, where that is known. None of those
 * needs more than ten times the memory.
 */
export const JOBS = [
  {
    work: "Bounds",
    of: "edges",
    usual: 84_000,
    prepare(edges) {
      const system = completeSystem(Math.round(Math.sqrt(2 * edges) + 0.5));
      return () => tightenBounds(system);
    },
  },
  {
    work: "Worst case",
    of: "nodes",
    usual: 1000,
    prepare(size) {
      const [system, [direction]] = [sparseSystem(size, 5 * size), randomDirections(size, 1)];
      return () => worstPoint(system, tightenBounds(system), direction);
    },
  },
  {
    work: "Route",
    of: "junctions",
    usual: 540,
    prepare(size) {
      const { places, streets } = generateCity(size, 1);
      const trip = { roads: buildRoads(places.length, streets), source: 0, target: places.length - 1 };
      const times = Float64Array.from(streets, ({ time }) => time);
      return () => fastestRoute(trip, times);
    },
  },
  {
    work: "Typed model",
    of: "uncertain rows",
    usual: 20,
    prepare(size, seed) {
      warmSolver(6);
      const scenario = plantScenario(size);
      return () => solverOf({ ...scenario, model: `${scenario.model}\n# ${seed}` })();
    },
  },
  {
    work: "Transshipment",
    of: "pairs of locations",
    usual: 100,
    prepare(pairs) {
      warmSolver(6);
      return solverOf(transshipmentScenario(Math.round(Math.sqrt(pairs)), 1));
    },
  },
  ...onTables("Fitting", fit),
  ...onTables("Cross-validation", validate),
  ...VOLUMES,
  ...TRANSLATIONS,
  TRADE_OFF,
  ...GRADING,
];
