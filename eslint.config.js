import { builtinModules } from 'node:module';
import { defineConfig } from 'eslint/config';
import tseslint from 'typescript-eslint';
import { noInternal } from './tooling/no-internal.js';

/** The packages that each package may import. */
const BELOW = {
  core: [],
  mdvrp: ['core'],
  operators: ['core', 'mdvrp'],
  variants: [],
  vroom: ['core', 'mdvrp'],
  formats: ['core', 'mdvrp'],
  roads: ['core', 'mdvrp', 'vroom', 'formats'],
  solver: ['core', 'mdvrp', 'operators'],
  bound: ['core', 'mdvrp', 'solver'],
  library: ['bound', 'core', 'mdvrp', 'vroom', 'formats', 'solver'],
  testing: ['core', 'mdvrp', 'operators', 'formats', 'solver'],
  report: ['core', 'mdvrp', 'formats', 'solver', 'library'],
  lab: ['core', 'mdvrp', 'formats', 'solver', 'report'],
  service: ['core', 'mdvrp', 'vroom', 'formats', 'roads', 'solver', 'library'],
  cli: [
    'bound',
    'core',
    'mdvrp',
    'vroom',
    'formats',
    'roads',
    'solver',
    'library',
    'report',
    'lab',
    'service',
  ],
};

/** A folder may import only the folders before it. */
const FOLDERS = {
  core: 'plugins acceptance selection stop engine',
  mdvrp: [
    'model/problem model/geometry model/clock model/instance model/rules',
    'verify/check verify/reasons verify/plan replan',
    'search/routes search/pricing search/solution search/evaluation search/insertion',
  ].join(' '),
  operators:
    'shared population ruins recreates constructions neighbourhoods descents perturbations controls drivers',
  formats: 'common text json sheet matrix table route-sheet cordeau darp li-lim lrp solomon vrplib',
  solver: 'config threads run',
  report: 'kit shell map plan view playground',
  lab: 'statistics run grid folder compare page queue',
  cli: 'bench commands declarations',
};

const NODE_ADAPTERS = [
  'packages/solver/src/run/node-*.ts',
  'packages/solver/src/run/worker.ts',
  'packages/solver/src/solve-worker.ts',
];
const NODE_MODULES = ['node:.*', 'jiti', ...builtinModules].join('|');
const NODE_GLOBALS = ['process', 'Buffer', 'require', '__dirname', '__filename'];
const PORTABLE =
  'The solver also runs in browsers: Node belongs in cli, lab, roads, service or run/node-*.ts.';

const REACHING_IN = {
  regex: `^[.].*/(${Object.keys(BELOW).join('|')})/src(/|$)`,
  message: "Use the package's public entry.",
};
const EXTENSION = { regex: '^[.].*(?<![.]ts|[.]json)$', message: 'End a relative import in .ts.' };
const NODE = { regex: `^(${NODE_MODULES})$`, message: PORTABLE };
const ADAPTER = {
  regex: '/node-[^/]*$',
  allowTypeImports: true,
  message: 'Load a Node adapter with import(), when it is needed.',
};

/** These are plugins like any other, and see only what is published. */
const PLUGINS = { operators: 'polydepot/(core|mdvrp)', variants: 'polydepot' };

function upwards(name) {
  if (name in PLUGINS)
    return {
      regex: `^(?!${PLUGINS[name]}$)@?polydepot`,
      message: `${name} may import only ${PLUGINS[name]}, as a user's plugin would.`,
    };
  return {
    regex: `^(polydepot|@polydepot/(?!(${BELOW[name].join('|')})$))`,
    message: `Imports point down, to public entries: ${name} may use ${BELOW[name].join(', ') || 'no package'}.`,
  };
}

/** `no-restricted-imports` does not see `import()`, so a selector repeats each pattern for it. */
function forbid(patterns, staticPatterns = []) {
  const dynamic = patterns.map(({ regex, message }) => ({
    selector: `ImportExpression[source.value=/${regex.replaceAll('/', '\\x2F')}/]`,
    message,
  }));
  return {
    'no-restricted-imports': ['error', { patterns: [...patterns, ...staticPatterns] }],
    'no-restricted-syntax': ['error', ...dynamic],
  };
}

function layer(name, path = '', more = []) {
  const files = [`packages/${name}/src/${path}**/*.ts`];
  const patterns = [upwards(name), REACHING_IN, EXTENSION, ...more];
  const anywhere = { files, rules: forbid(patterns) };
  if (['cli', 'lab', 'roads', 'service'].includes(name)) return [anywhere];
  const rules = {
    ...forbid([...patterns, NODE], [ADAPTER]),
    'no-restricted-globals': [
      'error',
      ...NODE_GLOBALS.map((name) => ({ name, message: PORTABLE })),
    ],
  };
  return [anywhere, { files, ignores: NODE_ADAPTERS, rules }];
}

function folderLayers([name, order]) {
  const folders = order.split(' ');
  return folders.slice(0, -1).flatMap((folder, at) => {
    const later = folders.slice(at + 1).map((each) => each.replace(/^(\w+\/)/, '($1)?'));
    const regex = `^([.][.]/)+(${later.join('|')})/`;
    const message = `A folder of ${name} imports only those before it: ${folders.join(', ')}.`;
    return layer(name, `${folder}/`, [{ regex, message }]);
  });
}

export default defineConfig(
  { ignores: ['dist', 'test/fixtures'] },
  tseslint.configs.recommended,
  {
    files: ['packages/*/src/**/*.ts', 'benchmarks/**/*.ts', 'examples/**/*.ts'],
    extends: [tseslint.configs.recommendedTypeChecked],
    languageOptions: {
      parserOptions: { projectService: true, tsconfigRootDir: import.meta.dirname },
    },
    rules: { '@typescript-eslint/explicit-function-return-type': 'error' },
  },
  {
    rules: {
      eqeqeq: 'error',
      '@typescript-eslint/no-unused-vars': [
        'error',
        { argsIgnorePattern: '^_', ignoreRestSiblings: true },
      ],
    },
  },
  Object.keys(BELOW).flatMap((name) => layer(name)),
  Object.entries(FOLDERS).flatMap(folderLayers),
  {
    files: [`packages/{${Object.keys(PLUGINS)},vroom}/src/**/*.ts`, 'examples/**/*.ts'],
    plugins: { polydepot: { rules: { 'no-internal': noInternal } } },
    rules: { 'polydepot/no-internal': 'error' },
  },
  {
    files: ['examples/**/*.ts'],
    rules: forbid([REACHING_IN, { regex: '^@polydepot/', message: 'Import from "polydepot".' }]),
  },
);
