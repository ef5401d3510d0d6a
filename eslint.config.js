import js from "@eslint/js";
import { createNodeResolver, importX } from "eslint-plugin-import-x";
import reactHooks from "eslint-plugin-react-hooks";
import { defineConfig } from "eslint/config";
import globals from "globals";
import { readdirSync } from "node:fs";
import { join } from "node:path";
import typescript from "typescript-eslint";

const TESTS = ["**/*.test.ts", "**/testing/**"];

/** Each folder of src, and the others that it may import. */
const LAYERS = {
  app: ["features", "ui", "state", "worker", "scenario", "core"],
  cli: ["scenario", "core"],
  features: ["ui", "state", "worker", "scenario", "core"],
  ui: [],
  state: ["worker", "scenario", "core"],
  worker: ["scenario", "core"],
  scenario: ["core"],
  core: [],
};

const zones = [
  ...Object.entries(LAYERS).map(([layer, allowed]) => ({
    target: `src/${layer}`,
    from: "src",
    except: [layer, ...allowed],
    message: `Imports point one way: ${layer} may use ${allowed.join(", ") || "no other folder"}.`,
  })),
  ...readdirSync(join(import.meta.dirname, "src/features")).map((feature) => ({
    target: `src/features/${feature}`,
    from: "src/features",
    except: [feature],
    message: "A feature may not know another feature.",
  })),
];

export default defineConfig(
  { ignores: ["dist", "test-results", "playwright-report"] },
  js.configs.recommended,
  typescript.configs.strict,
  { files: ["*.js", "scripts/**", "e2e/**", ".ci/**", "bench/**"], languageOptions: { globals: globals.node } },
  { files: ["e2e/**"], languageOptions: { globals: { DataTransfer: "readonly" } } },
  {
    files: ["src/**/*.{ts,tsx}"],
    ignores: TESTS,
    extends: [typescript.configs.recommendedTypeChecked, reactHooks.configs.flat.recommended],
    languageOptions: { parserOptions: { projectService: true, tsconfigRootDir: import.meta.dirname } },
    rules: {
      "@typescript-eslint/explicit-function-return-type": "error",
      "@typescript-eslint/switch-exhaustiveness-check": ["error", { considerDefaultExhaustiveForUnions: true }],
      eqeqeq: "error",
    },
  },
  {
    files: ["src/**/*.{ts,tsx}"],
    plugins: { "import-x": importX },
    settings: { "import-x/resolver-next": [createNodeResolver({ extensions: [".ts", ".tsx", ".js", ".json"] })] },
    rules: { "import-x/no-restricted-paths": ["error", { basePath: import.meta.dirname, zones }] },
  },
  {
    files: ["src/{worker,scenario,core,cli}/**/*.ts"],
    rules: {
      "no-restricted-imports": ["error", { patterns: ["react", "react-dom", "react/*", "react-dom/*", "zustand"] }],
      "no-restricted-globals": ["error", "window", "document", "localStorage", "location", "navigator"],
    },
  },
  { files: ["src/ui/**/*.{ts,tsx}"], rules: { "no-restricted-imports": ["error", { patterns: ["zustand"] }] } },
);
