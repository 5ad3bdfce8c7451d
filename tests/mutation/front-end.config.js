/** The front end's own mutation run: apart, so that its score cannot hide a fall in the judge's. */
const shared = require('../../stryker.config.json');

module.exports = {
  ...shared,
  jest: { ...shared.jest, config: { ...shared.jest.config, testMatch: ['**/front-end-suite.ts'] } },
  mutate: ['harness/languages/front-end/*.ts'],
  // A worker grows with each run. Past a few gigabytes no mutant survives in it, tested or not.
  maxTestRunnerReuse: 50,
  thresholds: { break: 85 },
};
