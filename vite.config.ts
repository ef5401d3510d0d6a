import react from "@vitejs/plugin-react";
import { defineConfig, type ViteUserConfig } from "vitest/config";

const page: ViteUserConfig = {
  // Relative addresses let the site stand under any path.
  base: "./",
  plugins: [react()],
  worker: { format: "es" },
  build: { outDir: "dist/app", chunkSizeWarningLimit: 700, license: { fileName: "third-party-licences.md" } },
  test: { include: ["src/**/*.test.ts"], testTimeout: 60_000 },
};

const command: ViteUserConfig = {
  publicDir: false,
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
