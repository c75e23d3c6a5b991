import { availableParallelism } from "node:os";
import { sep } from "node:path";
import { defineConfig } from "vitest/config";
import { BaseSequencer } from "vitest/node";

/**
 * What `--mode quick` leaves out: the browser, and files that take many seconds. They start in this
 * order, and the quick ones fill the end. The first builds tacit's site, and the next two need none.
 */
const SLOW = [
  "browser/every-page",
  "browser/plugin",
  "browser/own-site",
  "browser/",
  ".slow.",
  "lsp/",
  "convert/properties",
  "docs.test",
  "released/",
  "site/plugin",
  "site/command",
  "check/edits",
  "cli/",
];

const ROOT = import.meta.dirname.replaceAll(sep, "/");
/** What native-source.mjs loads in Vitest's place. */
const SOURCE = new RegExp(`^${ROOT.replace(/[^\w/]/g, "\\$&")}/src/`);

function rankOf(path: string): number {
  const at = SLOW.findIndex((part) => path.includes(part, ROOT.length));
  return at >= 0 ? at : SLOW.length;
}

class SlowFirst extends BaseSequencer {
  override async sort(files) {
    return (await super.sort(files)).toSorted((a, b) => rankOf(a.moduleId) - rankOf(b.moduleId));
  }
}

const globOf = (part: string): string => `test/**/*${part}*`;

export default defineConfig(({ mode }) => ({
  test: {
    include: ["test/**/*.test.ts"],
    exclude: mode === "quick" ? SLOW.map(globOf) : [],
    // npm's Chromium is unpacked first, into a temporary folder that outlasts the tests.
    globalSetup: [
      ...(mode === "quick" ? [] : ["test/browser/chromium.mjs"]),
      "test/support/setup.ts",
    ],
    sequence: { sequencer: SlowFirst },
    // One to spare, since a worker that drives a browser or a server often waits.
    maxWorkers: availableParallelism() + (mode === "quick" ? 0 : 1),
    // The files of one worker share its modules, and with them the checked library and the browser.
    isolate: false,
    execArgv: [
      ...["--require", "./test/support/engine.cjs", "--max-semi-space-size=64"],
      // The cores are full already, so a helper thread only adds work.
      ...["--single-threaded-gc", "--no-flush-bytecode"],
      ...["--import", "./test/support/native-source.mjs", "--enable-source-maps"],
    ],
    server: { deps: { external: [SOURCE] } },
    setupFiles: "test/support/source-lines.ts",
    // No test is about speed: these only stop one that hangs.
    testTimeout: 120_000,
    hookTimeout: 600_000,
    expect: { poll: { timeout: 30_000 } },
  },
}));
