// Records the answers of a built release, a call on each line:
//   node test/released/record.js <its dist/node/library.js> > test/released/answers.jsonl
const path = require("node:path");
const { callsFor } = require("./calls");

const { BS } = require(path.resolve(process.argv[2]));

function answerTo(name, args) {
  try {
    const result = BS[name](...args);
    return Array.isArray(result) ? result : [[result]];
  } catch (error) {
    if (error.code !== "#N/A") throw new Error(`${name}(${JSON.stringify(args)}) is no clean call`, { cause: error });
    return error.code;
  }
}

const short = (_, value) => (typeof value === "number" ? Number(value.toPrecision(12)) : value);
for (const [name, ...args] of callsFor(BS)) console.log(JSON.stringify([name, args, answerTo(name, args)], short));
