import javascript from "@eslint/js";
import globals from "globals";

export default [
  javascript.configs.recommended,
  { files: ["package/*.js"], languageOptions: { globals: globals["shared-node-browser"] } },
  { files: ["page/*.js"], languageOptions: { globals: globals.browser } },
  { files: ["tests/*.js", "race.js"], languageOptions: { globals: globals.node } },
];
