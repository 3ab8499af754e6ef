import js from "@eslint/js";
import globals from "globals";

export default [
  { ignores: ["**/target/"] },
  js.configs.recommended,
  { files: ["coordinator/**"], languageOptions: { globals: { ...globals.browser, d3: "readonly" } } },
  { files: ["cli/src/test/**"], languageOptions: { globals: globals.node } },
];
