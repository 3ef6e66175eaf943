import { invalid } from "../../core/errors";
import type { Order, Preferences } from "../../core/selection/shortlist";
import type { Catalogue } from "../catalogue/catalogue";
import { readFieldHead } from "../catalogue/fieldName";
import { ANY, type NutTest, readCondition } from "../catalogue/filter";
import { describeCell } from "../values/cell";
import { vocabulary } from "../values/words";
import { asksForAxis } from "./scope";
import type { Spec } from "./spec";
import { cellOf, quantityOf, wordOf } from "./specValues";

const ORDERS = vocabulary<Order>({
  size: "d0, rozmiar, wielkość, размер, розмір",
  price: "cost, cena, цена, ціна",
  life: "trwałość, долговечность, ресурс, довговічність",
  torque: "peak torque, moment, момент",
  best: "najlepsze, лучшие, найкращі",
});

const FIELD_KEYS = ["maker", "series", "form", "d0", "lead"] as const;
const NARROWING = [...FIELD_KEYS, "max body", "max nut length"] as const;

function readRows(spec: Spec): number {
  if (wordOf(spec, "rows", ANY.find)) return Infinity;
  const rows = quantityOf(spec, "rows");
  if (Number.isInteger(rows)) return rows;
  throw invalid(`rows must be a whole number or "all"; got ${describeCell(cellOf(spec, "rows"))}`);
}

function readOrder(spec: Spec): Order {
  const isAxis = asksForAxis(spec);
  const order = isAxis && !spec.has("sort") ? "best" : ORDERS.read(cellOf(spec, "sort"), "sort");
  if (order === "torque" && !isAxis) throw invalid('sort "torque" needs the whole axis; add scope=axis');
  return order;
}

/** The keys that narrow, sort and cut the shortlist. */
export function readPreferences(spec: Spec, catalogue: Catalogue): Preferences {
  const tests: NutTest[] = [];
  for (const key of FIELD_KEYS) {
    const entry = spec.get(key);
    if (entry)
      tests.push(readCondition(entry.cell, { ...readFieldHead(key, catalogue), unit: entry.unit }, catalogue, key));
  }
  for (const [key, field] of [
    ["max body", "body"],
    ["max nut length", "length"],
  ] as const) {
    if (!spec.has(key) || wordOf(spec, key, ANY.find)) continue;
    const greatest = quantityOf(spec, key);
    tests.push((nut) => (nut[field] ?? Infinity) <= greatest);
  }
  return {
    conditions: NARROWING.flatMap((key) => (spec.has(key) ? [`${key} ${describeCell(cellOf(spec, key))}`] : [])),
    admits: (nut) => tests.every((test) => test(nut)),
    order: readOrder(spec),
    rows: readRows(spec),
  };
}
