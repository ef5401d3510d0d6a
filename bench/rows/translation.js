import { median, transpose } from "d3";
import { execFileSync, spawnSync } from "node:child_process";
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { finish } from "../../src/core/task";
import { tabulate } from "../../src/core/vector";
import { differences, programAt, programOfGlpsol } from "../../src/language/mathprog/testing/glpsol";
import { translateMathProg } from "../../src/language/mathprog/translate";
import { duration, figure, measure, report, runApart } from "../harness.js";
import { assignmentModel, networkModel, productionModel, transportModel } from "../mathProgModels.js";

const COLUMNS = 30_000;
const MODELS = {
  transport: transportModel,
  assignment: assignmentModel,
  "sparse network": networkModel,
  "uncertain production": productionModel,
};

const translate = ({ text, names }) => finish(translateMathProg(text, names));

function compareWithGlpsol(title, written, file) {
  const theirs = programOfGlpsol(written.text, file);
  if (typeof theirs !== "object") throw new Error(`glpsol refuses the model: ${theirs}`);
  // The timed runs of glpsol read the model that is now in the file, and write nothing.
  const check = () => execFileSync("glpsol", ["--check", "-m", `${file}.mod`]);
  const [ours, native] = measure([() => translate(written), check]);
  const { model, errors } = ours.answer;
  const [fault] = model ? differences(programAt(model, written.point), theirs) : errors.map(({ message }) => message);
  if (fault) throw new Error(`The programs differ: ${fault}`);
  const size = `${figure(model.variables.length)} columns and ${figure(model.constraints.length)} rows`;
  const against = (what, seconds, baseline) =>
    report(what, {
      value: seconds / baseline,
      atMost: 2,
      detail: `${duration(seconds)} against ${duration(baseline)}, for ${size}`,
    });
  against(`Translating MathProg, ${title}: time over glpsol's`, ours.seconds, native.seconds);
  const turns = tabulate(5, () => [runApart(title), measure([check], { samples: 1, warm: false })[0].seconds]);
  against("The same, as the first translation in a process", ...transpose(turns).map((times) => median(times)));
}

if (process.argv.length > 2) {
  const [written, began] = [MODELS[process.argv[2]](COLUMNS), performance.now()];
  translate(written);
  console.log((performance.now() - began) / 1000);
} else if (spawnSync("glpsol", ["--version"]).error) {
  console.log("Translating MathProg is skipped: glpsol is not installed.");
} else {
  const folder = mkdtempSync(join(tmpdir(), "translation-"));
  try {
    for (const [title, modelOf] of Object.entries(MODELS))
      compareWithGlpsol(title, modelOf(COLUMNS), join(folder, "model"));
  } finally {
    rmSync(folder, { recursive: true });
  }
}
