// Proof files found by folder: accept/ verifies, reject/ does not, explained/ prints the text beside it.

import { describe, expect, test } from "vitest";
import { exitCodeOf } from "../../src/cli/report.ts";
import { check, readerOf } from "../../src/index.ts";
import { checked, filesIn } from "../support/proofs.ts";

describe.each([true, false])("with details %s", (details) => {
  test.each(filesIn("test/cases/accept"))("%s verifies", (_, text) => {
    const { ok, output } = checked(text, {}, { details });
    expect(output).toBe("");
    expect(ok).toBe(true);
  });

  test.each(filesIn("test/cases/reject"))("%s is refused at the marked line", (name, text) => {
    const report = check([name], readerOf({ [name]: text }), { details });
    expect(exitCodeOf(report)).toBe(1);
    const marked = text.split("\n").findIndex((line) => line.includes("// <- error")) + 1;
    const first = report.files[0].diagnostics.find((each) => each.severity === "error");
    if (marked > 0) expect(first.line).toBe(marked);
    expect(first.message).not.toMatch(/kernel/);
  });
});

test.each(filesIn("test/cases/explained"))("%s is explained", async (name, text) => {
  const expected = `../cases/explained/${name.replace(".proof", ".txt")}`;
  await expect(`${checked(text).output}\n`).toMatchFileSnapshot(expected);
});
