import { expect } from "@playwright/test";
import { fromFragment } from "../src/scenario/link";

export async function centre(locator) {
  await locator.waitFor({ state: "attached" });
  return locator.evaluate((element) => {
    const { x, y, width, height } = element.getBoundingClientRect();
    return { x: x + width / 2, y: y + height / 2 };
  });
}

export const shifted = ({ x, y }, dx, dy) => ({ x: x + dx, y: y + dy });

/** The page, by the names that a user sees. */
export class Playground {
  constructor(page) {
    this.page = page;
    this.graph = page.getByRole("application", { name: "Graph editor" });
    this.popup = page.getByRole("dialog");
    this.alert = page.getByRole("alert");
    this.plot = this.panel("The sets");
  }

  panel = (name) => this.page.getByRole("region", { name, exact: true });
  button = (name) => this.page.getByRole("button", { name, exact: true });
  choice = (name) => this.page.getByRole("radio", { name, exact: true });
  select = (name) => this.page.getByRole("combobox", { name, exact: true });
  field = (name, within = this.page) => within.getByRole("textbox", { name, exact: true });
  slider = (name) => this.page.getByRole("slider", { name });
  node = (name) => this.graph.getByRole("button", { name: `Parameter ${name},` });
  edge = (name) => this.graph.getByRole("button", { name: `Edge ${name},`, includeHidden: true });
  outline = (id) => this.plot.locator(`[data-series="${id}"]`);
  row = (name) => this.panel("Comparison").getByRole("row", { name: new RegExp(`^${name}`) });
  placeOf = (name) => centre(this.node(name).locator(".body"));

  /** The scenario in the address. */
  scenario = async () => fromFragment(await this.page.evaluate("location.hash.slice(1)"));

  /** Waits for the address to hold what is expected: `expectScenario(pick).toEqual(…)`. */
  expectScenario = (pick = (scenario) => scenario) => expect.poll(async () => pick(await this.scenario()));
  expectEdges = () => this.expectScenario(({ edges }) => edges.map(({ from, to }) => from + to));

  async type(name, text, within) {
    await this.field(name, within).fill(text);
    await this.page.keyboard.press("Enter");
  }

  async keys(...keys) {
    for (const key of keys) await this.page.keyboard.press(key);
  }

  async drag(from, to, whileHeld) {
    await this.page.mouse.move(from.x, from.y);
    await this.page.mouse.down();
    await this.page.mouse.move(to.x, to.y, { steps: 6 });
    await whileHeld?.();
    await this.page.mouse.up();
  }

  async example(title) {
    await this.button("Examples").click();
    await this.popup.getByRole("button", { name: title }).click();
  }

  async dropFile(name, text) {
    const dataTransfer = await this.page.evaluateHandle(
      ([name, text]) => {
        const data = new DataTransfer();
        data.items.add(new File([text], name));
        return data;
      },
      [name, text],
    );
    await this.plot.dispatchEvent("drop", { dataTransfer });
  }

  /** Everything that is drawn and tabulated, once it is there. */
  async picture() {
    await expect(this.row("Smooth").getByRole("cell").first()).toHaveText(/\d/);
    await expect(this.page.locator("[aria-busy=true], progress")).toHaveCount(0);
    return {
      paths: await this.plot
        .locator("svg[role=group] path")
        .evaluateAll((all) => all.map((path) => path.getAttribute("d"))),
      figures: await this.panel("Comparison").getByRole("table").innerText(),
      nodes: await this.graph.locator(".node").evaluateAll((all) => all.map((node) => node.getAttribute("transform"))),
    };
  }
}
