/** The same for the front end, whose tests need no toolchain. */
import '../front-end/types.test';
import '../front-end/edits.test';
import '../front-end/links.test';
import '../front-end/notes.test';
import '../front-end/brackets.test';
import '../front-end/node-type.test';
import '../front-end/repair.test';
import '../front-end/entries.test';
import '../front-end/reading.test';
