import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { BLANK } from "../scenario/blank";
import { fromFragment, toFragment } from "../scenario/link";
import { Saver } from "./saver";
import { Shelf } from "./shelf";

const frozen = (name) => JSON.parse(readFileSync(new URL(`../scenario/fixtures/v1/${name}`, import.meta.url), "utf8"));

function shelfWith(items = {}) {
  return new Shelf(() => ({
    length: Object.keys(items).length,
    key: (index) => Object.keys(items)[index],
    getItem: (key) => items[key] ?? null,
    setItem: (key, value) => (items[key] = value),
  }));
}

const tab = (shelf) => new Saver(shelf, (fragment) => fragment === toFragment(BLANK));
const titles = (shelf) =>
  shelf
    .list()
    .map(({ title }) => title)
    .sort();

function save(saver, id, title) {
  const scenario = { ...BLANK, title };
  return saver.save({ id, scenario }, toFragment(scenario));
}

test("one piece of work keeps one entry, and an untouched example has none", () => {
  const shelf = shelfWith();
  const saver = tab(shelf);
  save(saver, "work", undefined);
  expect(titles(shelf)).toEqual([]);
  save(saver, "work", "first");
  save(saver, "work", "second");
  expect(titles(shelf)).toEqual(["second"]);
});

test("changing a link to saved work leaves that work as it was", () => {
  const shelf = shelfWith();
  const saver = tab(shelf);
  save(saver, "mine", "lecture");
  save(saver, "from the link", "lecture");
  expect(titles(shelf)).toEqual(["lecture"]);
  save(saver, "from the link", "scribbles");
  expect(titles(shelf)).toEqual(["lecture", "scribbles"]);
});

test("two tabs that hold the same entry both keep their changes", () => {
  const shelf = shelfWith();
  const [first, second] = [tab(shelf), tab(shelf)];
  save(first, "work", "common");
  second.resume("copy", first.slotOf("work"), shelf.list()[0].fragment);
  save(second, "copy", "right");
  save(first, "work", "left");
  expect(titles(shelf)).toEqual(["left", "right"]);
});

test("blocked storage is reported and throws nothing", () => {
  const shelf = new Shelf(() => {
    throw new Error("blocked");
  });
  expect([save(tab(shelf), "work", "lost"), shelf.list()]).toEqual([false, []]);
});

test("a damaged entry does not hide the others", () => {
  const shelf = shelfWith({ "smoothset:v1:bad": "{", "smoothset:v1:odd": "[]" });
  save(tab(shelf), "work", "fine");
  expect(titles(shelf)).toEqual(["fine"]);
});

test("the frozen storage of format 1 opens whole, newest first", () => {
  const scenarios = shelfWith(frozen("storage.json"))
    .list()
    .map(({ fragment }) => fromFragment(fragment));
  expect(scenarios).toEqual([frozen("drawn.json"), frozen("calibrated.json")]);
});
