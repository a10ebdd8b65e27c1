import js from '@eslint/js';
import vue from 'eslint-plugin-vue';
import globals from 'globals';
import typescript from 'typescript-eslint';

const forbid = (...patterns) => ({
  '@typescript-eslint/no-restricted-imports': ['error', { patterns }],
});

export default typescript.config(
  { ignores: ['dist/', 'release/', '.runtime/', 'test-results/'] },
  js.configs.recommended,
  typescript.configs.recommended,
  vue.configs['flat/essential'],
  {
    languageOptions: { globals: { ...globals.node, ...globals.browser } },
    rules: {
      eqeqeq: 'error',
      '@typescript-eslint/no-unused-vars': ['error', { ignoreRestSiblings: true }],
    },
  },
  {
    files: ['**/*.vue'],
    languageOptions: { parserOptions: { parser: typescript.parser } },
    rules: { 'vue/no-v-html': 'error' },
  },
  {
    files: ['app/**'],
    rules: forbid({
      regex: '(^|/)(main|renderer)/|^(electron|vue|sqlite3)$',
      message: 'app/ runs without the desktop.',
    }),
  },
  {
    files: ['main/**'],
    rules: forbid({ regex: '(^|/)renderer/|^vue$', message: 'main/ does not know the renderer.' }),
  },
  {
    files: ['renderer/**'],
    rules: forbid({
      regex: '(^|/)main/|^(electron|sqlite3)$|^node:',
      allowTypeImports: true,
      message: 'The renderer reaches main/ through the gateway alone.',
    }),
  },
);
