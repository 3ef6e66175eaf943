import { type BallScrewError, invalid, notAvailable } from "../../core/errors";
import { listed } from "../../core/figures";
import { once } from "../../core/once";
import { SUPPORT_BEARINGS, type SupportBearing } from "../../core/standards/supportBearings";
import { type Cell, describeCell, textOf } from "../values/cell";
import { fold, LONGEST_WORD, nearest } from "../values/words";

/** Without the maker, and without the XL or DF that all of a maker's rows share. */
function keyOf(name: string): string {
  return fold(name.slice(0, LONGEST_WORD)).replace(/^(?:ina|schaeffler|nsk|thk)|(?:xl|df|ina|nsk|thk)+$/g, "");
}

const byKey = once(() => new Map(SUPPORT_BEARINGS.rows().map((bearing) => [keyOf(bearing.name), bearing])));

function notFound(cell: Cell, key: string, label: string): BallScrewError {
  const got = `${label} ${describeCell(cell)}`;
  if (/^[befa]k\d*\+?[befa][fk]\d*$|^[012]{2}$|^(?:fixed|supported)/.test(key)) {
    return invalid(`${got} says how the ends are held, which is the key "mounting". Name one bearing, such as "BK20"`);
  }
  const names = SUPPORT_BEARINGS.rows().map(({ name }) => name);
  const begun = names.filter((name) => keyOf(name).startsWith(key));
  if (begun.length > 0 && begun.length <= 4) return invalid(`${got} is not a whole name; write ${listed(begun)}`);
  const { word, close } = nearest(key, names);
  return notAvailable(
    `${got} is not in the table; ${close ? `was ${word} meant? ` : ""}BS.SUPPORT() lists them. For another, give the keys "bearing rating" and "bearing load"`,
  );
}

export function readSupportBearing(cell: Cell, label: string): SupportBearing {
  const key = keyOf(textOf(cell, label));
  const bearing = byKey().get(key);
  if (bearing) return bearing;
  throw notFound(cell, key, label);
}
