// Each model has about `columns` variables. Its text holds the values in `point` for the uncertain elements in `names`.
import { seededUniform } from "../src/core/stats/random";
import { tabulate } from "../src/core/vector";

function drawing() {
  const random = seededUniform(1);
  return (low, high, digits = 0) => Number((low + (high - low) * random()).toFixed(digits));
}

const labels = (stem, count) => tabulate(count, (k) => `${stem}${k + 1}`);
const listOf = (keys, valueOf) => keys.map((key, k) => `${key} ${valueOf(k)}`).join("\n");
const tableOf = (rows, columns, cellOf) =>
  `: ${columns.join(" ")} :=\n${listOf(rows, (row) => columns.map((_, column) => cellOf(row, column)).join(" "))}`;

/** Nearly all of its text is data. */
export function transportModel(columns) {
  const draw = drawing();
  const side = Math.round(Math.sqrt(columns / 3));
  const [plants, markets] = [labels("plant", side), labels("market", 3 * side)];
  const text = `
set PLANTS;
set MARKETS;
param supply{PLANTS} >= 0;
param demand{MARKETS} >= 0;
param distance{PLANTS, MARKETS} >= 0;
param freight > 0;
param cost{i in PLANTS, j in MARKETS} := freight * distance[i,j] / 1000;
var ship{PLANTS, MARKETS} >= 0;
minimize total: sum{i in PLANTS, j in MARKETS} cost[i,j] * ship[i,j];
s.t. capacity{i in PLANTS}: sum{j in MARKETS} ship[i,j] <= supply[i];
s.t. served{j in MARKETS}: sum{i in PLANTS} ship[i,j] >= demand[j];
data;
set PLANTS := ${plants.join(" ")};
set MARKETS := ${markets.join(" ")};
param freight := 90;
param supply := ${listOf(plants, () => draw(900, 1500))};
param demand := ${listOf(markets, () => draw(100, 400))};
param distance ${tableOf(plants, markets, () => draw(10, 99))};
end;`;
  return { text, names: [], point: [] };
}

/** Numbered indices and hardly any data, on which glpsol is quickest. */
export function assignmentModel(columns) {
  const text = `
param n := ${Math.round(Math.sqrt(columns))};
var x{1..n, 1..n} binary;
minimize cost: sum{i in 1..n, j in 1..n} (1 + (i * j) mod 17) * x[i,j];
s.t. worker{i in 1..n}: sum{j in 1..n} x[i,j] = 1;
s.t. task{j in 1..n}: sum{i in 1..n} x[i,j] = 1;
end;`;
  return { text, names: [], point: [] };
}

/** Computed sets and params, conditions, and sums over slices of a sparse set of arcs. */
export function networkModel(columns) {
  const draw = drawing();
  const sites = labels("site", Math.round(columns / 250));
  const arcs = sites.flatMap((from, k) => [1, 2, 7, 19].map((step) => `${from} ${sites[(k + step) % sites.length]}`));
  const goods = labels("good", 4);
  const text = `
param T integer > 0;
set PERIODS := 1..T;
set SITES;
set GOODS;
set ARCS within SITES cross SITES;
param length{ARCS} > 0;
param capacity{ARCS} > 0;
param weight{GOODS} > 0;
param base{SITES, GOODS} >= 0;
param output{SITES} >= 0, default 0;
set PLANTS := {i in SITES: output[i] > 0};
param lead{(i,j) in ARCS} := if length[i,j] > 300 then 1 else 0;
param discount{t in PERIODS} := if t = 1 then 1 else 0.99 * discount[t-1];
param demand{i in SITES, g in GOODS, t in PERIODS} := round(base[i,g] * (1 + 0.3 * sin(t / 2)), 1);
var flow{ARCS, GOODS, PERIODS} >= 0;
var stock{i in SITES, g in GOODS, PERIODS} >= 0, <= 5 * base[i,g];
var make{PLANTS, GOODS, PERIODS} >= 0;
var open{PLANTS, PERIODS} binary;
minimize cost: sum{t in PERIODS} discount[t] * (
  sum{(i,j) in ARCS, g in GOODS} 0.01 * length[i,j] * weight[g] * flow[i,j,g,t]
  + sum{i in SITES, g in GOODS} 0.2 * stock[i,g,t] + sum{i in PLANTS} 500 * open[i,t]);
s.t. balance{i in SITES, g in GOODS, t in PERIODS}:
  (if t > 1 then stock[i,g,t-1]) + (if i in PLANTS then make[i,g,t])
  + sum{(k,i) in ARCS: t > lead[k,i]} flow[k,i,g,t - lead[k,i]]
  = demand[i,g,t] + stock[i,g,t] + sum{(i,j) in ARCS} flow[i,j,g,t];
s.t. load{(i,j) in ARCS, t in PERIODS}: sum{g in GOODS} weight[g] * flow[i,j,g,t] <= capacity[i,j];
s.t. running{i in PLANTS, t in PERIODS}: sum{g in GOODS} make[i,g,t] <= output[i] * open[i,t];
data;
param T := 12;
set SITES := ${sites.join(" ")};
param : GOODS : weight := ${listOf(goods, () => draw(1, 3, 1))};
param : ARCS : length capacity := ${listOf(arcs, () => `${draw(50, 500)} ${draw(500, 900)}`)};
param base ${tableOf(sites, goods, () => draw(10, 60))};
param output := ${listOf(
    sites.filter((_, k) => k % 6 === 0),
    () => draw(1000, 2000),
  )};
end;`;
  return { text, names: [], point: [] };
}

/** Uncertain demands on the right, and uncertain prices and speeds that multiply the variables. */
export function productionModel(columns) {
  const draw = drawing();
  const [weeks, lines] = [25, labels("line", 10)];
  const items = labels("item", Math.round(columns / (weeks * (lines.length + 2))));
  const demands = items.map(() => tabulate(weeks, () => draw(20, 90)));
  const [prices, slowness] = [tabulate(weeks, () => draw(1, 2, 2)), lines.map(() => draw(0.8, 1.2, 2))];
  const text = `
set ITEMS;
set LINES;
param T;
param demand{ITEMS, 1..T};
param price{1..T};
param slowness{LINES};
param hours{ITEMS, LINES} > 0;
param energy{p in ITEMS, m in LINES} := 2 + hours[p,m] / 4;
var make{ITEMS, LINES, 1..T} >= 0;
var buy{ITEMS, 1..T} >= 0, <= 40;
var spare{ITEMS, 1..T} >= 0;
minimize cost: sum{p in ITEMS, t in 1..T}
  (sum{m in LINES} price[t] * energy[p,m] * make[p,m,t] + 9 * buy[p,t] + 0.1 * spare[p,t]);
s.t. served{p in ITEMS, t in 1..T}:
  sum{m in LINES} make[p,m,t] + buy[p,t] + (if t > 1 then spare[p,t-1]) - spare[p,t] >= demand[p,t];
s.t. time{m in LINES, t in 1..T}: sum{p in ITEMS} slowness[m] * hours[p,m] * make[p,m,t] <= ${20 * items.length};
data;
set ITEMS := ${items.join(" ")};
param T := ${weeks};
param : LINES : slowness := ${listOf(lines, (m) => slowness[m])};
param price := ${listOf(labels("", weeks), (t) => prices[t])};
param demand ${tableOf(items, labels("", weeks), (p, t) => demands[p][t])};
param hours ${tableOf(items, lines, () => draw(1, 4, 1))};
end;`;
  const unsure = demands.slice(0, Math.ceil(items.length / 3));
  const names = [
    ...prices.map((_, t) => `price[${t + 1}]`),
    ...lines.map((line) => `slowness[${line}]`),
    ...unsure.flatMap((row, p) => row.map((_, t) => `demand[${items[p]},${t + 1}]`)),
  ];
  return { text, names, point: [...prices, ...slowness, ...unsure.flat()] };
}
