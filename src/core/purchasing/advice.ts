import { listed } from "../figures";
import type { Basket, Decision } from "./decision";
import { groupedBy } from "./groups";
import { missingRate, moneyText } from "./money";
import type { Offers } from "./offers";

function counted(count: number, one: string, many: string): string | false {
  return count > 0 && `${count} ${count === 1 ? one : many}`;
}

/** A basket's total can be held against the others' only if it leaves out nothing that they offer. */
export function isComplete(basket: Basket, { offered }: Decision): boolean {
  return basket.covered === offered && offered > 0;
}

function choiceOf(offers: Offers, decision: Decision, suppliers: readonly string[]): string {
  const { split, baskets, offered } = decision;
  if (offered === 0) return "No offer serves any item.";
  if (split?.total === undefined) {
    const unrated = [...offers.items.flatMap((item) => item.offers), ...offers.others].filter(
      ({ total, match }) => total === undefined && match !== "unread",
    );
    return `No decision: ${listed([...new Set(unrated.map(({ line }) => missingRate(line.currency)))], "and")}.`;
  }
  const bought = groupedBy(
    split.offers.filter((offer) => offer !== undefined),
    ({ line }) => line.supplier,
  );
  const shares = [...bought].map(([name, own]) => `${counted(own.length, "item", "items")} from ${name}`);
  const [rival] = baskets
    .map((basket, index) => ({ ...basket, name: suppliers[index] ?? "" }))
    .filter((basket) => isComplete(basket, decision) && !(bought.size === 1 && bought.has(basket.name)))
    .sort((a, b) => Number(a.total) - Number(b.total));
  const saving =
    rival && `, ${moneyText(Number(rival.total) - split.total, offers.home)} less than all from ${rival.name}`;
  return `Buy ${listed(shares, "and")} for ${moneyText(split.total, offers.home)}${saving ?? ""}.`;
}

/** What to buy, in a sentence, and then all that the sums leave out. */
export function adviceOf(offers: Offers, decision: Decision, suppliers: readonly string[]): string {
  const { items, others, unasked } = offers;
  const unread = items.filter(({ item }) => item.problem).length;
  const leftOut = [
    counted(decision.wanted - decision.offered, "item that no offer serves", "items that no offer serves"),
    counted(unread, "unread line of the list", "unread lines of the list"),
    counted(others.filter(({ match }) => match === "unread").length, "unread quoted line", "unread quoted lines"),
    counted(unasked.length, "quoted screw of another size", "quoted screws of other sizes"),
  ].filter((text) => text !== false);
  return choiceOf(offers, decision, suppliers) + (leftOut.length > 0 ? ` Left out: ${listed(leftOut, "and")}.` : "");
}

export function basketRemark(basket: Basket, decision: Decision, home: string | undefined): string {
  if (basket.covered === 0) return "serves no item";
  if (basket.total === undefined) return "a rate or a currency is missing";
  if (isComplete(basket, decision)) return "";
  const lacking = counted(decision.offered - basket.covered, "item", "items");
  return `not comparable: its ${moneyText(basket.total, home)} leave out ${lacking}`;
}
