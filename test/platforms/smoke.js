// Uses the built package as a lab would, in the empty folder that it is given. It needs nothing but the Node.js that
// runs it, so it also runs where Vitest does not.
import assert from "node:assert/strict";
import {spawnSync} from "node:child_process";
import {existsSync, mkdirSync, readdirSync, readFileSync, writeFileSync} from "node:fs";
import {join} from "node:path";
import {fileURLToPath} from "node:url";
import {exampleWorkbook} from "../../dist/examples/workbook.js";
import {EXPORT_FORMATS} from "../../dist/lib/export/format-names.js";
import {analyse, exportResults, loadData} from "../../dist/lib/index.js";
import {Client} from "../../dist/test/kernel/client.js";

const inPackage = (path) => fileURLToPath(new URL(`../../${path}`, import.meta.url));
const [root] = process.argv.slice(2);
const lab = join(root, "Prüflabor 1");
const NODE_WARNING = /^\(node:\d+\).*Warning/m;

/** No shell stands between, so a pattern reaches viscobook unexpanded, as it does from cmd and PowerShell. */
function viscobook(args, cwd = lab) {
  const {status, stdout, stderr} = spawnSync(process.execPath, [inPackage("dist/lib/cli/main.js"), ...args], {
    cwd,
    encoding: "utf8"
  });
  assert.equal(status, 0, `viscobook ${args.join(" ")}\n${stdout}${stderr}`);
  assert.doesNotMatch(stderr, NODE_WARNING);
  return stdout;
}

function holds(path, text) {
  assert.ok(readFileSync(path, "utf8").includes(text), `${path} lacks “${text}”`);
}

const STEPS = {
  async init() {
    viscobook(["init", lab], root);
    writeFileSync(join(lab, "data", "lab.xlsx"), await exampleWorkbook());
    writeFileSync(join(lab, "pages", "notebook.ipynb"), readFileSync(inPackage("examples/quickstart-page.ipynb")));
  },

  read() {
    mkdirSync(join(root, "loose"));
    for (const name of ["a", "b"])
      writeFileSync(join(root, "loose", `${name}.csv`), "T (°C),f (Hz),E* (MPa)\r\n20,1,5000\r\n20,10,9000\r\n");
    const listing = viscobook(["read", join("loose", "*.csv")], root);
    for (const name of ["a.csv", "b.csv"]) assert.ok(listing.includes(name), listing);
    assert.equal(JSON.parse(viscobook(["fit", "--json"])).materials.length, 3);
  },

  build() {
    viscobook(["build"]);
    holds(join(lab, "report", "index.html"), "Bitumen");
    holds(join(lab, "report", "notebook.html"), "Modulus at any temperature");
  },

  // One process writes all the formats, since each start takes some ten seconds under Wine.
  async export() {
    const analysis = analyse((await loadData(join(lab, "data")))[0]);
    for (const format of EXPORT_FORMATS) {
      await exportResults(analysis, {format, out: join(lab, "exports", format), onNote() {}});
      assert.notDeepEqual(readdirSync(join(lab, "exports", format)), []);
    }
    viscobook(["figures", "--sheet", "Bitumen 50-70 (synthetic)", "--out", "figures"]);
    for (const ending of [".png", ".pdf"])
      assert.ok(readdirSync(join(lab, "figures")).some((name) => name.endsWith(ending)));
  },

  "export to the top folder"() {
    viscobook(["export", "--format", "xlsx", "--out", join(root, "results.xlsx")]);
    assert.ok(existsSync(join(root, "results.xlsx")));
  },

  publish() {
    const [intranet, zip] = [join(root, "intranet"), join(root, "report.zip")];
    viscobook(["publish", "report", intranet]);
    viscobook(["build", "--title", "Second edition"]);
    viscobook(["publish", "report", intranet]);
    holds(join(intranet, "index.html"), "Second edition");
    viscobook(["publish", "--rollback", intranet]);
    assert.throws(() => holds(join(intranet, "index.html"), "Second edition"), /lacks/);
    viscobook(["publish", "report", zip]);
    holds(zip, "index.html");
  },

  async kernel() {
    viscobook(["kernel", "install", "--prefix", join(root, "python")]);
    const {argv} = JSON.parse(readFileSync(join(root, "python/share/jupyter/kernels/viscobook/kernel.json"), "utf8"));
    const helper = join(lab, "helper.ts");
    writeFileSync(
      helper,
      'import {analyse} from "viscobook"; export const at = (m: never, tref: number) => analyse(m, {tref});'
    );
    writeFileSync(join(lab, "limits.json"), '{"t": 10}');
    const client = await Client.start(argv[1], lab);
    try {
      const run = async (code) => {
        const {reply, outputs} = await client.execute(code);
        assert.equal(reply.status, "ok", reply.traceback?.join("\n"));
        assert.deepEqual(
          outputs.filter(({content}) => content.name === "stderr"),
          []
        );
        return outputs;
      };
      await run(`import {at} from ${JSON.stringify(helper)}; import limits from "./limits.json";
        const mix = await loadMaterial((await listMaterials())[0]);
        display(html\`<p>\${tex\`a_T\`}\`, Plot.dot(mix.points, {x: "frequency", y: "modulus"}).plot());
        await plotModelFit(mix.fit(), "fits");`);
      const widgets = await run("const t = view(Inputs.range([0, 40], {value: limits.t}));");
      const {comm_id} = widgets.find(({content}) => content.data?.state?._model_name === "FloatSliderModel").content;
      await run('at(mix, t).figure("master-curve")');
      await client.request("comm_msg", {comm_id, data: {method: "update", state: {value: 25}}});
      assert.ok(client.received.some(({content}) => content.data?.["image/svg+xml"]?.includes("curve at 25")));

      const id = client.send("execute_request", {code: "display(1); for (;;);"});
      await client.waitFor(({type, parent}) => type === "display_data" && parent === id);
      await client.request("interrupt_request", {}, "control");
      assert.equal((await client.finish(id)).reply.ename, "Interrupted");
      assert.doesNotMatch(client.log, NODE_WARNING);
    } finally {
      await client.stop();
    }
  }
};

console.log(`Node.js ${process.versions.node} on ${process.platform}`);
process.on("warning", () => {
  process.exitCode = 1;
});
for (const [name, step] of Object.entries(STEPS))
  try {
    await step();
    console.log(`  ok      ${name}`);
  } catch (error) {
    console.log(`  FAILED  ${name}\n${error.stack}`);
    process.exitCode = 1;
  }
