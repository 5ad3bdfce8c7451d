/** `npm test`: each attempt in `solutions/` is a test file. `harness/jest/` has the parts. */
module.exports = async () => {
  await require('./scripts/bundle');
  return require('./dist/jest-config').default;
};
