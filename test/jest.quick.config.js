// The tests that need no build, no browser and no spreadsheet.
const { readdirSync, readFileSync } = require("node:fs");
const path = require("node:path");
const all = require("./jest.config");

const SLOW_SUPPORT = /support\/(?:browser|built|command|office|univer)|child_process/;

/** These go through every nut, exercise or function many times. */
const EXHAUSTIVE = /(?:everyNut|exercises|grade|variants|fuzz|codes)\.test\.ts$/;

const testMatch = readdirSync(__dirname, { recursive: true })
  .filter((file) => file.endsWith(".test.ts") && !EXHAUSTIVE.test(file))
  .filter((file) => !SLOW_SUPPORT.test(readFileSync(path.join(__dirname, file), "utf8")))
  .map((file) => `<rootDir>/test/${file.replaceAll(path.sep, "/")}`);

module.exports = { ...all, testMatch };
