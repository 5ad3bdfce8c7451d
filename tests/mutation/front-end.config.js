/** The front end's own mutation run: apart, so that its score cannot hide a fall in the judge's. */
const shared = require('../../stryker.config.json');

module.exports = {
  ...shared,
  jest: { ...shared.jest, config: { ...shared.jest.config, testMatch: ['**/front-end-suite.ts'] } },
  mutate: ['harness/languages/front-end/*.ts'],
  thresholds: { break: 85 },
};
