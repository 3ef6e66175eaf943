import { type FieldName, FIELDS } from "../../core/catalogue/fields";
import { type Head, readHead, unitOfHead, withoutUnit } from "../tables/heads";
import { type Column, wholeHead } from "../tables/layout";
import { conversion } from "../values/units";
import { fold, LONGEST_WORD } from "../values/words";
import { FIELD_WORDS } from "./nutWords";
import { bareHead, findCurrency, isGrossHead } from "./price";

/** What a head says that its column holds. */
export interface FieldHead extends Head<FieldName> {
  /** Set where only a word of the head tells. Such a column yields to a better one, and is also carried along. */
  readonly isGuess?: boolean;
}

/** Makers head their tables in many ways, but each field has a word that is its own. The first that fits counts. */
const SIGNS: readonly (readonly [FieldName, RegExp])[] = [
  ["dnLimit", /(?<!\p{L})(?:d[0m]? ?[·x×*.]? ?n|n ?[·x×*] ?d[0m]?)(?!\p{L})|speed (?:factor|characteristic)/iu],
  ["C0", /\bC[0o]a?m?\b|\bstat(?!us|e)|statycz|стати[чк]|^[CС] ?стат/i],
  ["C", /\bC(?:am?|dyn)\b|\bdyn|динам|^[CС] ?дин/i],
  ["root", /kerndurch|(?:root|core|minor).*(?:dia|Ø|\bd)|^(?:d[r2]|core|minor)$|rdzeni|впадин|западин/i],
  ["ball", /^ball (?:dia|size|Ø)/i],
  ["backlash", /\b(?:play|backlash|lash|clearance|luz)\b|spiel|зазор|люфт/i],
  ["preload", /^preload(?:ed)? (?:type|class|kind)|(?:type|kind) of preload|rodzaj napięcia|тип натяг/i],
  [
    "d0",
    /^(?:shaft|screw|screw shaft|spindle|nom(?:inal|\.)?) ?(?:outer )?(?:dia|Ø|⌀)|średnica śruby|диаметр винта|діаметр гвинта/i,
  ],
  ["d0", /^(?:d|[Dd][Ss]|[Dd]ia\.?|DIA)$|^(?:[Bb]all|[Pp]itch) circle dia|^Nenndurch/],
  ["ball", /^Da$/],
  ["price", /^(?:unit )?price,? \(?1 ?\p{Pd} ?\d/iu],
  ["lead", /^steigung|^(?:screw |thread )?lead (?:Ph?|l)$|^(?:screw|thread) lead$/i],
  ["name", /^(?:bezeichnung|типоразмер|типорозмір)$/i],
  ["stiffness", /^(?:nut |axial )?(?:rigidity|stiffness)\b/i],
  [
    "name",
    /^(?:(?:article|model|part|item|order|catalog(?:ue)?|product|nut|type)\.? ?(?:no|nr|number|code|name)|nr (?:kat|art)\S*|numer (?:kat|art)\S*)\.?$/i,
  ],
];

/** "Cena netto [zł]", "Price, €" and "Price EUR" name the price and its currency. */
function priceHead(text: string): Head<FieldName> | undefined {
  const head = bareHead(text);
  if (FIELD_WORDS.find(head) === "price") return { name: "price" };
  for (const joint of head.matchAll(/ (?:(?:in|w|в|у) )?/g)) {
    const mark = head.slice(joint.index + joint[0].length);
    const isPrice = FIELD_WORDS.find(head.slice(0, joint.index)) === "price";
    if (isPrice && findCurrency(mark)) return { name: "price", unit: mark };
  }
  return undefined;
}

function guessedHead(text: string): FieldHead | undefined {
  const [words, unit] = [withoutUnit(text).replaceAll("_", " ").trim(), unitOfHead(text)];
  const name = SIGNS.find(([, sign]) => sign.test(words))?.[0];
  const wanted = name && FIELDS[name].unit;
  // A dn limit's unit is mm·rpm, however it is written.
  if (name === "dnLimit") return { name, isGuess: true };
  if (!name || (unit !== undefined && !(wanted && conversion(unit, wanted)))) return undefined;
  return { name, unit, isGuess: true };
}

export function fieldOfText(text: string): FieldHead | undefined {
  // An export's "price unit" is the number of pieces that the price is for.
  if (text.length > LONGEST_WORD || /^price.unit/i.test(text)) return undefined;
  const head = priceHead(text) ?? readHead(text, FIELD_WORDS.find) ?? guessedHead(text);
  return head?.name === "dnLimit" ? { ...head, unit: undefined } : head;
}

/** By the main line of its head, else by another, such as the symbol under the words. */
export function fieldOfColumn(column: Column): FieldHead | undefined {
  const head = fieldOfText(column.name);
  const ofOtherLine = (): FieldHead | undefined => {
    const lines = [wholeHead(column), ...column.below, ...column.above];
    const other = lines
      .filter((text) => text !== column.name)
      .map(fieldOfText)
      .find(Boolean);
    return other && { name: other.name, unit: unitOfHead(column.name), isGuess: true };
  };
  // "Diameter" under "Root" is no nominal diameter.
  const whole = head?.name === "d0" || head?.name === "length" ? ofOtherLine() : undefined;
  return whole?.name === "root" || whole?.name === "ball" ? whole : (head ?? ofOtherLine());
}

/** Heads that often mean something else beside a better one: a line's total, a shop's own code, a kind of nut. */
const SECOND_CHOICES =
  /^\s*(?:cost|koszt|стоимость|вартість|code|kod|item|product|article|part|typ|towar|артикул|товар|тип)/i;

const PER_PIECE = /unit|each|piece|\bpc|jedn|szt|шт|\sед|\sод/i;

/** Where two heads name one field: a net price wins, then a piece's, then our own spelling, then the more exact word. */
export function preferences(field: FieldName): ((head: string) => boolean)[] {
  return [
    (head) => !isGrossHead(head),
    (head) => field === "price" && PER_PIECE.test(head),
    (head) => fold(head).startsWith(fold(field)),
    (head) => !SECOND_CHOICES.test(head),
  ];
}
