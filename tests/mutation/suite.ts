/** The tests that mutants are put through, quickest first. Each file costs Jest more than they do. */
import '../harness/judge.test';
import '../harness/mishap.test';
import '../harness/picture.test';
import '../harness/shrink.test';
import '../cases/reader-pastes.test';
import '../cases/reader-marks.test';
import '../cases/reader-forms.test';
import '../cases/case-files.test';
import '../harness/judge-properties.test';
import '../cases/reader-errors.test';
