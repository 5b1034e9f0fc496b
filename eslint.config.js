import js from "@eslint/js";
import { defineConfig } from "eslint/config";
import globals from "globals";
import typescript from "typescript-eslint";

export default defineConfig(
  { ignores: ["**/dist/", "**/out/", "test/compatibility/releases/"] },
  js.configs.recommended,
  { files: ["**/*.ts"], extends: [typescript.configs.strict] },
  { languageOptions: { globals: globals.node } },
  { files: ["test/**"], languageOptions: { globals: globals.jest } },
);
