import js from "@eslint/js";
import { defineConfig } from "eslint/config";
import globals from "globals";
import ts from "typescript-eslint";

export default defineConfig(
  { ignores: ["dist", "coverage", "reports", ".climate-lab"] },
  js.configs.recommended,
  // Prettier decides the line breaks.
  { languageOptions: { globals: globals.node }, rules: { "no-unexpected-multiline": "off" } },
  { files: ["test/**/*.ts"], extends: [ts.configs.recommended] },
  {
    files: ["assignments/**/*.ts"],
    extends: [ts.configs.recommended],
  },
  // A starter's stubs and tests leave their arguments and imports for the student to use.
  {
    files: ["assignments/*/solution{,.test}.ts"],
    rules: { "@typescript-eslint/no-unused-vars": "off" },
  },
  {
    files: ["src/**/*.ts", "scripts/**/*.ts"],
    extends: [ts.configs.recommendedTypeChecked],
    languageOptions: { parserOptions: { projectService: true } },
    rules: {
      "@typescript-eslint/no-unused-vars": ["error", { argsIgnorePattern: "^_" }],
      "no-restricted-imports": [
        "error",
        ...["typescript", "@tslab/typescript-for-tslab"].map((name) => ({
          name,
          message: "Import { ts } from src/kernel/compiler/typescript.",
        })),
      ],
      "@typescript-eslint/explicit-function-return-type": ["error", { allowExpressions: true }],
    },
  },
);
