import { checks, NUT, SPEC } from "../selection/axis";

/** A table from one line of text: " / " parts its rows and "|" its cells. "#" in front keeps a number as text. */
export function grid(text: string) {
  const rows = text.split(" / ").map((row) =>
    row.split("|").map((cell) => {
      const typed = cell.trim();
      if (typed.startsWith("#") && typed.length > 1) return typed.slice(1);
      return typed === "" ? null : /^-?\d+(\.\d+)?$/.test(typed) ? Number(typed) : typed;
    }),
  );
  const width = Math.max(...rows.map((row) => row.length));
  return rows.map((row) => [...row, ...Array(width - row.length).fill(null)]);
}

/** The figures of a duty that decide: its life on one nut, its greatest load and its top speed. */
export function outcome(duty) {
  const rows = checks(NUT, duty, SPEC);
  const rounded = (value) => Number(Number(value).toPrecision(9));
  return {
    life: rounded(rows.life.value),
    load: rounded(rows.buckling.value),
    speed: rounded(rows["critical speed"].value),
  };
}

/** The same by hand, from rows of N, rpm and time: C = 39 700 N, fd = 1.2, and the worse of the two directions. */
export function byHand(rows: number[][]) {
  const sum = (term) => rows.reduce((total, row) => total + term(row), 0);
  const damage = (sign) => sum(([load, speed, time]) => Math.max(0, 1.2 * sign * load) ** 3 * speed * time);
  const life = (39_700 ** 3 * 1e6 * sum(([, , time]) => time)) / (60 * Math.max(damage(1), damage(-1)));
  const greatest = (column) => rows.reduce((most, row) => Math.max(most, Math.abs(row[column])), 0);
  const rounded = (value) => Number(value.toPrecision(9));
  return { life: rounded(life), load: rounded(greatest(0)), speed: rounded(greatest(1)) };
}
