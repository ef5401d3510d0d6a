import react from "@vitejs/plugin-react";
import { readFileSync } from "node:fs";
import { VitePWA } from "vite-plugin-pwa";
import { defineConfig, type Plugin, type ViteUserConfig } from "vitest/config";

const offline = VitePWA({
  injectRegister: false,
  manifest: false,
  workbox: {
    globPatterns: ["**/*.{html,js,css,wasm,woff2,svg}"],
    maximumFileSizeToCacheInBytes: 8 * 2 ** 20,
    ignoreURLParametersMatching: [/./],
    inlineWorkboxRuntime: true,
    clientsClaim: true,
  },
});

const page: ViteUserConfig = {
  // Relative addresses let the site stand under any path.
  base: "./",
  plugins: [react(), offline],
  worker: { format: "es" },
  build: { outDir: "dist/app", chunkSizeWarningLimit: 700, license: { fileName: "third-party-licences.md" } },
  test: { include: ["src/**/*.test.ts"], testTimeout: 60_000, server: { deps: { inline: ["quickhull3d"] } } },
};

/** Under Node, each solver reads its WebAssembly from beside its own script. */
const solverBinaries: Plugin = {
  name: "solver-binaries",
  generateBundle() {
    for (const path of ["highs/build/highs.wasm", "scs-solver/dist/scs.wasm"]) {
      const source = readFileSync(new URL(`node_modules/${path}`, import.meta.url));
      this.emitFile({ type: "asset", fileName: `assets/${path.split("/").at(-1)}`, source });
    }
  },
};

const command: ViteUserConfig = {
  publicDir: false,
  plugins: [solverBinaries],
  // With its libraries inside, the package installs nothing else, which a global install from a git URL relies on.
  ssr: { noExternal: true },
  build: {
    outDir: "dist/cli",
    target: "node20",
    license: { fileName: "third-party-licences.md" },
    rolldownOptions: { output: { entryFileNames: "smoothset.js", banner: "#!/usr/bin/env node" } },
  },
};

export default defineConfig(({ isSsrBuild }) => (isSsrBuild ? command : page));
