import { existsSync } from 'node:fs';
import { expect, test } from 'vitest';
import { SETTINGS } from '../../extension/core/board/settings';
import { RULES } from '../../extension/core/rules';
import { SEVERITIES } from '../../extension/core/rules/rule';
import manifest from '../../package.json';

function boardProperty({ name, summary, example, values }) {
  // A bus may be followed by its clock.
  const isChoice = values && name !== 'bus';
  return {
    type: 'string',
    default: '',
    scope: 'resource',
    ...(isChoice && { enum: ['', ...values] }),
    markdownDescription: `${summary}. ${isChoice ? '' : `For example \`${example}\`. `}What a file states beats this.`,
  };
}

const boardSection = {
  title: 'Board',
  properties: Object.fromEntries(
    SETTINGS.map((setting, order) => [`lcdLens.${setting.name}`, { ...boardProperty(setting), order }]),
  ),
};

const ruleProperty = ({ summary, severity }) => ({
  type: 'string',
  enum: [...SEVERITIES, 'off'],
  description: `${summary} (${severity} by default)`,
});

const rulesSection = {
  title: 'Rules',
  properties: {
    'lcdLens.rules': {
      type: 'object',
      default: {},
      scope: 'resource',
      markdownDescription: 'The severity of each rule, by its code. `off` silences it.',
      properties: Object.fromEntries(RULES.map((rule) => [rule.code, ruleProperty(rule)])),
      additionalProperties: false,
    },
  },
};

test('the settings are those of the board and rule tables (`npx vitest run -u` rewrites them)', async () => {
  const configuration = [manifest.contributes.configuration[0], boardSection, rulesSection];
  const current = { ...manifest, contributes: { ...manifest.contributes, configuration } };
  await expect(`${JSON.stringify(current, null, 2)}\n`).toMatchFileSnapshot('../../package.json');
});

test('every file that the manifest names exists', () => {
  const { languages, grammars, walkthroughs } = manifest.contributes;
  const media = walkthroughs[0].steps.map((step) => step.media.markdown);
  const paths = [manifest.icon, languages[0].configuration, grammars[0].path, ...media];
  expect(paths.filter((path) => !existsSync(path))).toEqual([]);
});
