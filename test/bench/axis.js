// What judging the whole axis adds to a shortlist.
const assert = require("node:assert");
const inputs = require("./inputs");

const MOVE = "mass=200; stroke=800; feed=12 m/min; acceleration=2; work force=2000; work feed=1500";

/** For each job its title, the call with scope=axis, and the same call without. */
function axisShortlists(BS) {
  // A new length for each call, so that no answer could be kept.
  let calls = 0;
  const spec = (more) => `length=${1200 + (calls++ % 1000) / 1000}; mounting=2-1; life=20000; rows=all; ${more}`;
  return [
    ["20 phases", inputs.duty(20), ""],
    ["a move", BS.MOVE(MOVE), MOVE],
  ].map(([job, duty, keys]) => {
    const [axis, screw] = ["scope=axis; ", ""].map((scope) => () => BS.SHORTLIST(duty, spec(scope + keys)));
    assert(axis().length > 50 && axis()[0].includes("bearing") && !screw()[0].includes("bearing"));
    return [`SHORTLIST of ${job} with scope=axis; rows=all, against the same without`, [axis, screw]];
  });
}

module.exports = { axisShortlists };
