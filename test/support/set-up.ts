// Runs once before any test, also when a single file is asked for.
import {execFileSync} from "node:child_process";
import {chmodSync, mkdtempSync, rmSync} from "node:fs";
import {tmpdir} from "node:os";
import {join} from "node:path";

/** The tests load `dist`, so it must follow the source. The pages' bundles need `npm run compile`. */
function emit({config: {root}}) {
  const tsc = join(root, "node_modules/typescript/bin/tsc");
  execFileSync(process.execPath, [tsc, "--noCheck", "--declaration", "false"], {cwd: root, stdio: "inherit"});
}

export default function setUp(project) {
  // Each project inherits this file, and one call serves them all.
  if (!project.isRootProject()) return;
  emit(project);
  project.onTestsRerun(() => emit(project));
  const folder = mkdtempSync(join(tmpdir(), "viscobook-test-"));
  // Some tests run a server or the program as another user.
  chmodSync(folder, 0o755);
  process.env.VISCOBOOK_TEST_FOLDER = folder;
  process.env.XDG_STATE_HOME = join(folder, "state");
  return () => rmSync(folder, {recursive: true, force: true});
}
