import js from '@eslint/js';
import reactHooks from 'eslint-plugin-react-hooks';
import { defineConfig } from 'eslint/config';
import globals from 'globals';
import tseslint from 'typescript-eslint';
import { areaOrder } from './tests/support/area-order.js';

/** Each area imports only from those before it. docs/architecture.md says what they hold. */
const AREAS = {
  shared: ['base', 'record', 'plans', 'scene', 'coordination', 'office', 'engine'],
  renderer: [
    'shell',
    'controls',
    'plans',
    'scene',
    'coordination',
    'office',
    'engine',
    'workstations',
  ],
  main: [
    'diagnostics',
    'workers',
    'storage',
    'maps',
    'documents',
    'intake',
    'exports',
    'proposal',
    'backups',
    'replication',
    'station',
    'network',
    'links',
    'radio',
    'gps',
    'divera',
    'server',
    'supervision',
    'cli',
    'desktop',
    'licences',
    'launch',
  ],
};

const layer = (name) => ({ regex: `(^|/)${name}/`, message: `Do not import ${name}/ from here.` });
const electron = { regex: '^electron$', message: 'Only main/desktop/ imports Electron.' };
const node = { regex: '^node:', message: 'Only main/ may use Node.' };
const packedAssignment = {
  selector: [
    'VariableDeclarator[id.type="ArrayPattern"][init.type="ArrayExpression"]',
    'AssignmentExpression[left.type="ArrayPattern"][right.type="ArrayExpression"]',
  ].join(', '),
  message: 'Assign one value in each statement.',
};
const untrackedChange = {
  selector:
    'CallExpression > MemberExpression.callee[object.object.name="state"]' +
    '[object.property.name!=/^(identities|journal)$/]' +
    '[property.name=/^(set|add|delete|clear|push|pop|shift|unshift|splice|sort|reverse)$/]',
  message:
    'Change the state through record/undo.ts or record/facts.ts, so that it can be taken back.',
};
const forbid = (...patterns) => ({ 'no-restricted-imports': ['error', { patterns }] });

export default defineConfig(
  { ignores: ['dist/', 'release/', 'test-results/', 'playwright-report/'] },
  js.configs.recommended,
  tseslint.configs.recommended,
  { languageOptions: { globals: { ...globals.node, ...globals.browser } } },
  {
    files: ['{main,renderer,shared}/**/*.{ts,tsx}'],
    extends: [tseslint.configs.strictTypeChecked],
    languageOptions: { parserOptions: { projectService: true } },
    rules: {
      '@typescript-eslint/consistent-type-assertions': ['error', { assertionStyle: 'never' }],
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
      '@typescript-eslint/no-confusing-void-expression': ['error', { ignoreArrowShorthand: true }],
      '@typescript-eslint/restrict-template-expressions': ['error', { allowNumber: true }],
      '@typescript-eslint/switch-exhaustiveness-check': 'error',
    },
  },
  {
    files: ['{main,renderer,shared}/**'],
    plugins: { elw: { rules: { 'area-order': areaOrder } } },
    rules: {
      'elw/area-order': ['error', AREAS],
      'id-denylist': ['error', 'own'],
      'no-restricted-syntax': ['error', packedAssignment],
    },
  },
  {
    // Here `own` is a field of stored or sent JSON, which cannot be renamed.
    files: [
      'shared/coordination/lebe/{commands,events,lebe}.ts',
      'renderer/coordination/lebe/zones-panel.tsx',
      'shared/engine/exercises/plan-steps.ts',
      'shared/plans/library.ts',
      'main/station/plan-library.ts',
    ],
    rules: { 'id-denylist': 'off' },
  },
  { files: ['main/**'], rules: forbid(layer('renderer'), electron) },
  { files: ['main/desktop/**'], rules: forbid(layer('renderer')) },
  {
    files: ['renderer/**'],
    plugins: { 'react-hooks': reactHooks },
    rules: {
      ...forbid(layer('main'), electron, node),
      'react-hooks/rules-of-hooks': 'error',
      'react-hooks/exhaustive-deps': 'error',
    },
  },
  {
    files: ['shared/**'],
    rules: {
      ...forbid(layer('main'), layer('renderer'), electron, node),
      'no-restricted-syntax': ['error', packedAssignment, untrackedChange],
      'no-restricted-globals': ['error', 'window', 'document', 'process', 'crypto', 'performance'],
      'no-restricted-properties': [
        'error',
        { object: 'Date', property: 'now' },
        { object: 'Math', property: 'random' },
      ],
    },
  },
);
