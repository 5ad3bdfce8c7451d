/** Stryker runs every test that covers a mutant, though one failure settles it. This skips the rest. */
const { TestEnvironment } = require('jest-environment-node');

module.exports = class extends TestEnvironment {
  failed = false;

  handleTestEvent({ name, test }) {
    if (name === 'test_start' && this.failed) test.mode = 'skip';
    if (name === 'test_fn_failure') this.failed = true;
  }
};
