// Makes the one HTML file. Run in this folder, with the paths of the program and of the page.
import { createHash } from "node:crypto";
import { readdirSync, readFileSync, statSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { buildSync } from "esbuild";
import { gzipSync, zipSync } from "fflate";

const SPECS = "../../specs";
// The same tree gives the same page.
const FIXED_DATE = new Date(2000, 0, 1);

const packages = new Set<string>();

function bundle(entry: string): string {
  const { outputFiles, metafile } = buildSync({
    entryPoints: [entry],
    bundle: true,
    minify: true,
    write: false,
    metafile: true,
    preserveSymlinks: true,
    target: "es2022",
    legalComments: "none",
  });
  for (const input of Object.keys(metafile.inputs)) {
    const folder = /^.*node_modules\/(@[^/]+\/)?[^/]+/.exec(input)?.[0];
    if (folder) packages.add(folder);
  }
  return outputFiles.map((file) => file.text).join("");
}

function examples(): Uint8Array {
  const paths = readdirSync(SPECS, { recursive: true, encoding: "utf8" })
    .filter((path) => statSync(join(SPECS, path)).isFile())
    .sort();
  const files = Object.fromEntries(paths.map((path) => [path, readFileSync(join(SPECS, path))]));
  return zipSync(files, { level: 9, mtime: FIXED_DATE });
}

function packageLicence(folder: string): string {
  const { name, version } = JSON.parse(readFileSync(join(folder, "package.json"), "utf8"));
  const files = readdirSync(folder).filter((file) => /^licen[cs]e/i.test(file));
  if (!files.length) throw new Error(`${name} has no licence file`);
  const texts = files.sort().map((file) => readFileSync(join(folder, file), "utf8"));
  return `${name} ${version}\n\n${texts.join("\n")}`;
}

/** Of the bundled packages, and of the C libraries, whose files follow the two paths. */
function licences(libraries: string[]): string {
  const ofLibraries = libraries.map((argument) => {
    const [name, path = ""] = argument.split("=");
    return `${name}\n\n${readFileSync(path, "utf8")}`;
  });
  return [...[...packages].sort().map(packageLicence), ...ofLibraries].join(
    `\n${"-".repeat(80)}\n\n`,
  );
}

function packed(id: string, data: Uint8Array | string): string {
  const bytes = gzipSync(typeof data === "string" ? Buffer.from(data) : data, { mtime: 0 });
  return `<script type="text/plain" id="packed-${id}">${Buffer.from(bytes).toString("base64")}</script>`;
}

/** Only our one script runs, and nothing can be fetched or sent. */
function policy(script: string): string {
  const hash = createHash("sha256").update(script).digest("base64");
  return [
    "default-src 'none'",
    `script-src 'sha256-${hash}' 'wasm-unsafe-eval'`,
    "worker-src blob:",
    "img-src blob: data:",
    "style-src 'unsafe-inline'",
    "base-uri 'none'",
    "form-action 'none'",
  ].join("; ");
}

const [program, page, ...libraries] = process.argv.slice(2);
if (!program || !page) throw new Error("usage: pack PROGRAM.wasm PAGE.html [LIBRARY=LICENCE...]");
const script = bundle("src/main.ts");
if (/<!--|<\/script/i.test(script)) throw new Error("the script cannot stand inside HTML");
const head = [
  `<meta http-equiv="Content-Security-Policy" content="${policy(script)}">`,
  `<style>${bundle("src/style/page.css")}</style>`,
];
const tail = [
  packed("program", readFileSync(program)),
  packed("worker", bundle("src/engine/worker.ts")),
  packed("examples", examples()),
  packed("licences", licences(libraries)),
  `<script>${script}</script>`,
];
writeFileSync(
  page,
  readFileSync("src/page.html", "utf8")
    .replace("<!-- policy and style -->", () => head.join("\n"))
    .replace("<!-- data and script -->", () => tail.join("\n")),
);
