/** Builds each page into target/classes/web, from where Maven packs it. */
import { mkdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { basename, extname } from "node:path";
import { gzipSync } from "node:zlib";
import { build, type Plugin } from "esbuild";

const OUT = "target/classes/web";
const TITLES = {
  player: "Whereabouts",
  host: "Host console · Whereabouts",
  projector: "Whereabouts",
  playground: "Playground · Whereabouts",
  tournament: "Tournament · Whereabouts",
};
const BUNDLED = ["preact/LICENSE", "uqr/LICENSE", "@fontsource/atkinson-hyperlegible-next/LICENSE"];

const JSON_CODEC = { from: ["fromJson", "fromJsonString"], to: ["toJson", "toJsonString"] };

/** The pages speak only binary gRPC-Web, but Connect imports protobuf's JSON codec too: 5 kB on the wire. */
const withoutJsonCodec: Plugin = {
  name: "without the JSON codec",
  setup(bundler) {
    for (const [way, names] of Object.entries(JSON_CODEC)) {
      bundler.onLoad({ filter: new RegExp(`@bufbuild.protobuf.dist.esm.${way}-json.js$`) }, () => ({
        contents: names
          .map((name) => `export function ${name}() { throw new Error("The build leaves out ${name}."); }`)
          .join(""),
      }));
    }
  },
};

/** Each proto's descriptor is generated in base 64, which hides its names from gzip: 2 kB on the wire. */
const descriptorsAsText: Plugin = {
  name: "descriptors as text",
  setup(bundler) {
    bundler.onLoad({ filter: /generated.*_pb\.ts$/ }, ({ path }) => ({
      loader: "ts",
      contents: readFileSync(path, "utf8").replace(
        /fileDesc\(\s*"([^"]+)"/,
        (_, encoded: string) => `fileDesc(btoa(${JSON.stringify(atob(encoded))})`,
      ),
    }));
  },
};

/** What a subject's screens need of a browser or a server, and `session materials` has not. */
const withStandIns: Plugin = {
  name: "with stand-ins",
  setup(bundler) {
    const standIn = (name: string) => () =>
      bundler.resolve(`./src/materials/${name}`, { kind: "import-statement", resolveDir: process.cwd() });
    bundler.onResolve(
      { filter: /^@connectrpc\/connect-web$|\/(useLive|money|secrets|home)$/ },
      standIn("standIns.ts"),
    );
    bundler.onResolve({ filter: /\/Houses$/ }, standIn("Houses.tsx"));
  },
};

rmSync(OUT, { recursive: true, force: true });
mkdirSync(`${OUT}/assets`, { recursive: true });

// Pages share no script, so that a phone fetches none of the console's code.
for (const [page, title] of Object.entries(TITLES)) {
  const { outputFiles } = await build({
    entryPoints: { [page]: `src/${page}/main.tsx`, icon: "src/style/icon.svg" },
    bundle: true,
    minify: true,
    charset: "utf8",
    write: false,
    format: "esm",
    splitting: true,
    chunkNames: `${page}.part-[hash]`,
    target: ["es2020", "safari15", "chrome90", "firefox90"],
    outdir: `${OUT}/assets`,
    entryNames: "[name]-[hash]",
    plugins: [withoutJsonCodec, descriptorsAsText],
    loader: { ".woff2": "file", ".svg": "copy", ".yaml": "text", ".messages.json": "file" },
  });
  const links = new Map<string, string>();
  for (const { path, contents } of outputFiles) {
    writeFileSync(path, contents);
    if (extname(path) !== ".woff2") writeFileSync(`${path}.gz`, gzipSync(contents, { level: 9 }));
    const link = `/assets/${basename(path)}`;
    if (!link.includes(".part-")) links.set(extname(path), link);
  }
  // What the script imports at once is fetched beside it, and not a round trip later.
  const script = readFileSync(`${OUT}${links.get(".js")}`, "utf8");
  const needed = script.match(/(?<=from"\.\/)[^"]+/g)?.map((file) => `/assets/${file}`) ?? [];
  writeFileSync(`${OUT}/${page}.html`, html(title, links, needed));
  if (page === "player") await buildMaterials(readFileSync(`${OUT}${links.get(".css")}`, "utf8"));
}

writeFileSync(
  `${OUT}/assets/licences.txt`,
  [
    "@bufbuild/protobuf (Apache-2.0 and BSD-3-Clause), @connectrpc/connect and connect-web (Apache-2.0)",
    ...BUNDLED.map((file) => `${file}\n\n${readFileSync(`node_modules/${file}`, "utf8")}`),
  ].join("\n\n"),
);

/** The script that draws the player's screens for printing, and their styles with the fonts inside. */
async function buildMaterials(styles: string): Promise<void> {
  await build({
    entryPoints: ["src/materials/main.tsx"],
    bundle: true,
    minify: true,
    target: "es2020",
    // A file that a plugin resolves is built without tsconfig.json.
    jsx: "automatic",
    jsxImportSource: "preact",
    outfile: `${OUT}/materials.js`,
    plugins: [withoutJsonCodec, withStandIns],
    loader: { ".css": "empty" },
  });
  const withFonts = styles.replace(
    /\.\/[^")]+\.woff2/g,
    (link) => `data:font/woff2;base64,${readFileSync(`${OUT}/assets/${link}`).toString("base64")}`,
  );
  writeFileSync(`${OUT}/materials.css`, withFonts + readFileSync("src/style/materials.css", "utf8"));
}

/** The server puts the path that it is under before each "/assets/. All other addresses are relative. */
function html(title: string, links: Map<string, string>, needed: string[]): string {
  return `<!doctype html>
<html lang="en">
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta name="color-scheme" content="light dark">
<meta name="robots" content="noindex">
<title>${title}</title>
<link rel="icon" href="${links.get(".svg")}">
<link rel="stylesheet" href="${links.get(".css")}">
<script type="module" src="${links.get(".js")}"></script>
${needed.map((link) => `<link rel="modulepreload" href="${link}">`).join("")}
<div id="app"></div>
<div id="announcer" class="unseen" role="status"></div>
<noscript>Whereabouts needs JavaScript. Turn it on and load this page again.</noscript>
</html>
`;
}
