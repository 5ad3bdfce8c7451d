/** Jest's setup, suite and teardown share no memory, so they talk through the environment. */
export const PATTERN_VARIABLE = 'KATA_TEST_PATTERN';
export const TABLE_VARIABLE = 'KATA_TABLE_FILE';
