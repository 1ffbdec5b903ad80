import js from "@eslint/js";
import { defineConfig } from "eslint/config";
import tseslint from "typescript-eslint";
import noImportCircles from "./scripts/lint/no-import-circles.js";

export default defineConfig(
  { ignores: ["**/dist", "**/coverage", "site", "scripts/released/programs"] },
  js.configs.recommended,
  tseslint.configs.strictTypeChecked,
  {
    languageOptions: {
      parserOptions: { project: "./tsconfig.json", tsconfigRootDir: import.meta.dirname },
    },
    plugins: { local: { rules: { "no-import-circles": noImportCircles } } },
    rules: {
      "local/no-import-circles": "error",
      // The type checker knows the globals, in JavaScript files too.
      "no-undef": "off",
      eqeqeq: ["error", "always", { null: "ignore" }],
      "@typescript-eslint/restrict-template-expressions": ["error", { allowNumber: true }],
      "@typescript-eslint/no-unused-vars": ["error", { argsIgnorePattern: "^_" }],
      "@typescript-eslint/no-confusing-void-expression": ["error", { ignoreArrowShorthand: true }],
      "@typescript-eslint/explicit-module-boundary-types": "error",
    },
  },
  {
    files: ["packages/*/src/**"],
    rules: {
      "no-restricted-syntax": [
        "error",
        {
          selector: ":matches(Program, ExportNamedDeclaration) > VariableDeclaration[kind!='const']",
          message: "The build makes every variable at the top of a file a constant. Keep state in an object.",
        },
      ],
    },
  },
  {
    // The piped signature is given by the caller, and so appears only in the result.
    files: ["packages/*/src/internal/dual.ts"],
    rules: { "@typescript-eslint/no-unnecessary-type-parameters": "off" },
  },
  {
    // Tests need no annotations, and JavaScript has its types in comments.
    files: ["**/test/**", "**/*.js"],
    rules: { "@typescript-eslint/explicit-module-boundary-types": "off" },
  },
);
