import js from "@eslint/js";
import { defineConfig } from "eslint/config";
import typescript from "typescript-eslint";

const NEEDS_ICU = "Plain V8 has no ICU: use engine-ts/core/text/unicode.ts.";

export default defineConfig(
  { ignores: ["dist", ".cache", "**/build", "**/generated"] },
  js.configs.recommended,
  typescript.configs.strict,
  { rules: { "no-undef": "off", eqeqeq: "error" } },
  { files: ["**/*.test.ts", "tests/{support,soak}/**"], rules: { "@typescript-eslint/no-non-null-assertion": "off" } },
  {
    files: ["engine-ts/core/**/*.ts", "engine-ts/v8/**/*.ts"],
    ignores: ["**/*.test.ts"],
    rules: {
      "no-restricted-globals": ["error", { name: "Intl", message: NEEDS_ICU }],
      "no-restricted-syntax": [
        "error",
        { selector: "Literal[raw=/\\\\[pP]\\{/]", message: NEEDS_ICU },
        { selector: "TemplateElement[value.raw=/\\\\[pP]\\{/]", message: NEEDS_ICU },
        { selector: "MemberExpression[property.name=/^(normalize|localeCompare|toLocale.*)$/]", message: NEEDS_ICU },
      ],
    },
  },
);
