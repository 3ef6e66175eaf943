/** Univer's dependencies that ship only as ES modules. */
const ES_MODULES = ["kdbush", "franc-min", "trigram-utils", "n-gram", "collapse-white-space"];

const swc = {
  jsc: { target: "es2022", transform: { react: { runtime: "automatic" }, useDefineForClassFields: false } },
};

module.exports = {
  rootDir: "..",
  roots: ["<rootDir>/test"],
  testEnvironment: "node",
  testMatch: ["**/*.test.ts"],
  testTimeout: 300_000,
  setupFilesAfterEnv: ["<rootDir>/test/support/setup.ts"],
  transform: { "\\.(tsx?|js)$": ["@swc/jest", swc] },
  transformIgnorePatterns: [`/node_modules/(?!(${ES_MODULES.join("|")})/)`, "<rootDir>/dist/"],
  moduleNameMapper: { "^lodash-es$": "lodash" },
};
