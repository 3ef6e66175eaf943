/** Between a formula as it is typed, and as Excel stores it. */
import { NAMESPACE } from "../../functions/help";
import { rewritten, tokensOf, type Token } from "../formulaText";

/** Microsoft does not specify this. It is what Excel writes for an add-in's function. */
const ADD_IN = `_xldudf_${NAMESPACE}_`;

/** Functions newer than Excel 2007 carry a prefix ([MS-XLSX], 2.2.2). */
const NEWER = new Set(
  `ACOT ACOTH AGGREGATE ANCHORARRAY ARABIC ARRAYTOTEXT BASE BETA.DIST BETA.INV BINOM.DIST BINOM.DIST.RANGE BINOM.INV BITAND
  BITLSHIFT BITOR BITRSHIFT BITXOR BYCOL BYROW CEILING.MATH CEILING.PRECISE CHISQ.DIST CHISQ.DIST.RT CHISQ.INV
  CHISQ.INV.RT CHISQ.TEST CHOOSECOLS CHOOSEROWS COMBINA CONCAT CONFIDENCE.NORM CONFIDENCE.T COT COTH COVARIANCE.P
  COVARIANCE.S CSC CSCH DAYS DECIMAL DROP ENCODEURL ERF.PRECISE ERFC.PRECISE EXPAND EXPON.DIST F.DIST F.DIST.RT F.INV
  F.INV.RT F.TEST FILTERXML FLOOR.MATH FLOOR.PRECISE FORECAST.ETS FORECAST.ETS.CONFINT FORECAST.ETS.SEASONALITY
  FORECAST.ETS.STAT FORECAST.LINEAR FORMULATEXT GAMMA GAMMA.DIST GAMMA.INV GAMMALN.PRECISE GAUSS GROUPBY HSTACK
  HYPGEOM.DIST IFNA IFS IMAGE IMCOSH IMCOT IMCSC IMCSCH IMSEC IMSECH IMSINH IMTAN ISFORMULA ISOMITTED ISOWEEKNUM LAMBDA
  LET LOGNORM.DIST LOGNORM.INV MAKEARRAY MAP MAXIFS MINIFS MODE.MULT MODE.SNGL MUNIT NEGBINOM.DIST NORM.DIST NORM.INV
  NORM.S.DIST NORM.S.INV NUMBERVALUE PDURATION PERCENTILE.EXC PERCENTILE.INC PERCENTOF PERCENTRANK.EXC PERCENTRANK.INC
  PERMUTATIONA PHI PIVOTBY POISSON.DIST QUARTILE.EXC QUARTILE.INC RANDARRAY RANK.AVG RANK.EQ REDUCE REGEXEXTRACT
  REGEXREPLACE REGEXTEST RRI SCAN SEC SECH SEQUENCE SHEET SHEETS SINGLE SKEW.P SORTBY STDEV.P STDEV.S SWITCH T.DIST
  T.DIST.2T T.DIST.RT T.INV T.INV.2T T.TEST TAKE TEXTAFTER TEXTBEFORE TEXTJOIN TEXTSPLIT TOCOL TOROW TRIMRANGE UNICHAR
  UNICODE UNIQUE VALUETOTEXT VAR.P VAR.S VSTACK WEBSERVICE WEIBULL.DIST WRAPCOLS WRAPROWS XLOOKUP XMATCH XOR Z.TEST`.split(
    /\s+/,
  ),
);
const WORKSHEET_ONLY = new Set(["FILTER", "SORT"]);

/** Functions that can make an array out of single values. */
const MAKES_ARRAYS =
  /^(?:SEQUENCE|RANDARRAY|MAKEARRAY|MUNIT|TEXTSPLIT|[HV]STACK|EXPAND|OFFSET|INDIRECT|REGEXEXTRACT)$/i;

/** Excel offers to repair a file with a longer formula, or a longer text in one. */
const LONGEST_FORMULA = 8192;
export const LONGEST_LITERAL = 255;

function isOurs({ kind, text }: Token): boolean {
  return kind === "call" && text.toUpperCase().startsWith(`${NAMESPACE}.`);
}

/** The names that LET and LAMBDA bind, in upper case. */
export function boundNames(all: readonly Token[]): Set<string> {
  const tokens = all.filter(({ text }) => text.trim() !== "");
  const bound = new Set<string>();
  const open: { call: string; argument: number }[] = [];
  tokens.forEach(({ kind, text }, index) => {
    const [before = "", after] = [tokens[index - 1]?.text, tokens[index + 1]?.text];
    const inner = open.at(-1);
    if (text === "(" || text === "{") open.push({ call: before.toUpperCase(), argument: 0 });
    else if (text === ")" || text === "}") open.pop();
    else if (inner && text === ",") inner.argument++;
    else if (inner && kind === "name" && after === "," && (before === "(" || before === ",")) {
      if (inner.call === "LAMBDA" || (inner.call === "LET" && inner.argument % 2 === 0)) bound.add(text.toUpperCase());
    }
  });
  return bound;
}

function storedCall(token: Token): string {
  const name = token.text.toUpperCase();
  if (isOurs(token)) return ADD_IN + name.slice(NAMESPACE.length + 1);
  if (WORKSHEET_ONLY.has(name)) return `_xlfn._xlws.${name}`;
  return NEWER.has(name) ? `_xlfn.${name}` : name;
}

/** `=IFS(A1,BS.LIFE(B1:B3))` is stored as `_xlfn.IFS(A1,_xldudf_BS_LIFE(B1:B3))`. */
export function storedFormula(formula: string): string {
  const body = formula.replace(/^=/, "");
  const bound = boundNames(tokensOf(body));
  return rewritten(body, (token, index, tokens) => {
    const { kind, text } = token;
    const isWord = (kind === "name" || kind === "call") && tokens[index - 1]?.kind !== "sheet";
    if (isWord && bound.has(text.toUpperCase())) return `_xlpm.${text}`;
    if (kind === "call") return storedCall(token);

    // `Sheet1!A1#` and `@A1:A9` are stored as calls.
    const start = tokens[index - 1]?.kind === "sheet" ? index - 1 : index;
    const end = kind === "sheet" ? index + 1 : index;
    const isOperand = (at: number): boolean => ["cells", "name", "sheet"].includes(tokens[at]?.kind ?? "");
    if ((text === "#" && isOperand(index - 1)) || (text === "@" && isOperand(index + 1))) return "";
    if (!isOperand(index)) return undefined;
    const own = kind === "cells" ? text.toUpperCase() : text;
    const call = tokens[end + 1]?.text === "#" ? "ANCHORARRAY" : tokens[start - 1]?.text === "@" && "SINGLE";
    return call ? `${index === start ? `_xlfn.${call}(` : ""}${own}${index === end ? ")" : ""}` : own;
  });
}

/** The way back, from any letter case. `ANCHORARRAY` and `SINGLE` stay calls. */
export function typedFormula(stored: string): string {
  return `=${rewritten(stored, ({ kind, text }) => {
    if (kind !== "call" && kind !== "name") return undefined;
    const name = text.replace(/^(?:_xl(?:fn|ws|pm|udf)\.)+/i, "");
    const isAddIn = kind === "call" && name.toUpperCase().startsWith(ADD_IN.toUpperCase());
    return isAddIn ? `${NAMESPACE}.${name.slice(ADD_IN.length).toUpperCase()}` : name;
  })}`;
}

/** Whether an array may arise in it. Unless such a formula is stored as a dynamic array, Excel takes one value of it. */
export function mayHoldArrays(formula: string): boolean {
  return tokensOf(formula).some((token) => {
    const { kind, text } = token;
    if (kind === "call") return isOurs(token) || MAKES_ARRAYS.test(text);
    if (kind === "name") return !/^(?:true|false)$/i.test(text);
    return kind === "cells" ? text.includes(":") : kind === "table" || ["{", "#", ":"].includes(text);
  });
}

/** Whether Excel would load it. The sandbox lets through formulas that Excel refuses as they are typed. */
export function isStorable(formula: string): boolean {
  if (formula.length > LONGEST_FORMULA) return false;
  const tokens = tokensOf(formula.replace(/^=/, "")).filter(({ text }) => text.trim() !== "");
  const open: string[] = [];
  for (const [index, { kind, text }] of tokens.entries()) {
    const next = tokens[index + 1];
    if (kind === "text" && text.slice(1, -1).replaceAll('""', '"').length > LONGEST_LITERAL) return false;
    if (kind === "table" || (kind === "sign" && !/[-+*/^&=<>%:,;(){}#@]/.test(text))) return false;
    if (kind === "sign" && /[-+*/^&=<>:]/.test(text) && /^[*/^&,)]?$/.test(next?.text ?? "")) return false;
    // `2 kN` and `40x10` are two operands with nothing between them.
    if ((kind === "number" || kind === "text") && next && next.kind !== "sign") return false;
    if (text === ";" && open.at(-1) !== "{") return false;
    if (text === "(" || text === "{") open.push(text);
    if ((text === ")" || text === "}") && open.pop() !== (text === ")" ? "(" : "{")) return false;
  }
  return tokens.length > 0 && open.length === 0;
}
