// Loaded first by the test workers and the site builds that they start. These run much code a
// few times each, and the optimising compiler would take up to half of their processor time.

const { setFlagsFromString } = require("node:v8");

setFlagsFromString("--max-inlined-bytecode-size=100");
setFlagsFromString("--max-inlined-bytecode-size-cumulative=120");
// Later engines wait longer by themselves, and lack this flag.
if (process.versions.v8.startsWith("11.3.")) setFlagsFromString("--interrupt-budget=800000");
