const assert = require("node:assert");

/** A drive's trace: a stamp, a force and a velocity for every millisecond. */
function traceOf(rows) {
  const body = Array.from({ length: rows - 1 }, (_, row) => [
    row / 1000,
    3 * Math.sin(row / 700) + 1,
    150 * Math.cos(row / 900),
  ]);
  return [["Time [s]", "Force [kN]", "Velocity [mm/s]"], ...body];
}

/** What a programmer would write for the life of one nut on this one table. */
function bareLife(trace, rating, lead) {
  let time = 0;
  let turns = 0;
  let positive = 0;
  let negative = 0;
  let greatest = 0;
  let top = 0;
  for (let row = 1; row < trace.length; row++) {
    const step = row + 1 < trace.length ? trace[row + 1][0] - trace[row][0] : 0;
    const load = 1000 * trace[row][1];
    const speed = (60 * Math.abs(trace[row][2])) / lead;
    time += step;
    turns += speed * step;
    if (load > 0) positive += load * load * load * speed * step;
    else negative -= load * load * load * speed * step;
    greatest = Math.max(greatest, Math.abs(load));
    top = Math.max(top, speed);
  }
  const life = ((rating / 1.2) ** 3 * 1e6 * time) / (60 * Math.max(positive, negative));
  return { life, greatest, top, turns };
}

/** CHECK on a trace, and the bare loop, as two calls to race. */
function traceCalls(BS) {
  const trace = traceOf(100_000);
  const ours = () => BS.CHECK("4VNBK1 40x10", trace, "length=1200; mounting=2-1; life=20000");
  const bare = () => bareLife(trace, 39_700, 10);
  assert(Math.abs(ours()[2][1] / bare().life - 1) < 1e-9);
  return [ours, bare];
}

module.exports = { traceCalls };
