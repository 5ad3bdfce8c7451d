/** `node kata ARGS`: runs this checkout's binary, after bundling whatever has changed. */
require('./scripts/bundle').then(() => require('./dist/cli'));
