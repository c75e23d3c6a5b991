// Builds the site once for all the test files, which run in separate processes.

import { execFile } from "node:child_process";
import { createHash } from "node:crypto";
import {
  existsSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  renameSync,
  rmSync,
  writeFileSync,
} from "node:fs";
import { readFile } from "node:fs/promises";
import { join, resolve } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { promisify } from "node:util";
import { NODE_OPTIONS, ROOT } from "../support/cli.ts";

/** Not `/`, so that every test also shows that the site works under a base URL. */
export const BASE_URL = "/some/where/";

const CONFIG = "scripts/site-config.cjs";
const CACHE = join(ROOT, "node_modules/.cache/tacit-test-site");

function fingerprint() {
  const hash = createHash("sha256");
  const files = ["src", "docs", "proofs"]
    .flatMap((name) => readdirSync(join(ROOT, name), { recursive: true, withFileTypes: true }))
    .filter((entry) => entry.isFile())
    .map((entry) => join(entry.parentPath, entry.name));
  for (const file of [...files.sort(), "docusaurus.config.ts", CONFIG, "package-lock.json"])
    hash.update(file).update(readFileSync(resolve(ROOT, file)));
  return hash.digest("hex").slice(0, 16);
}

function isRunning(pid) {
  try {
    return process.kill(pid, 0);
  } catch {
    return false;
  }
}

async function withLock(work) {
  const lock = join(CACHE, "lock");
  for (;;) {
    try {
      writeFileSync(lock, String(process.pid), { flag: "wx" });
      break;
    } catch (error) {
      if (error.code !== "EEXIST") throw error;
      await sleep(300);
      const holder = Number(await readFile(lock, "utf8").catch(() => ""));
      if (holder && !isRunning(holder)) rmSync(lock, { force: true });
    }
  }
  try {
    return await work();
  } finally {
    rmSync(lock, { force: true });
  }
}

/** Runs the `docusaurus` command. It rejects, with the command's output, if that fails. */
export function docusaurus(args, { cwd = ROOT, env = {} } = {}) {
  const command = join(ROOT, "node_modules/@docusaurus/core/bin/docusaurus.mjs");
  const inherited = { ...process.env, NODE_ENV: undefined, NO_UPDATE_NOTIFIER: "1", NO_COLOR: "1" };
  return promisify(execFile)(process.execPath, ["--single-threaded-gc", command, ...args], {
    cwd,
    env: { ...inherited, NODE_OPTIONS, ...env },
  });
}

/** The folder of the built site. `TACIT_TEST_SITE` names one built already, for `BASE_URL`. */
export async function builtSite() {
  if (process.env.TACIT_TEST_SITE) return process.env.TACIT_TEST_SITE;
  mkdirSync(CACHE, { recursive: true });
  return withLock(async () => {
    const site = join(CACHE, fingerprint());
    if (existsSync(site)) return site;
    for (const old of readdirSync(CACHE))
      if (old !== "lock") rmSync(join(CACHE, old), { recursive: true });
    const unfinished = join(CACHE, "unfinished");
    await docusaurus(["build", "--config", CONFIG, "--out-dir", unfinished], { env: { BASE_URL } });
    renameSync(unfinished, site);
    return site;
  });
}
