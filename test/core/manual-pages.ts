import { MODULES } from '../../extension/core/board/modules';
import { SETTINGS } from '../../extension/core/board/settings';
import { bitRange, meaningOf } from '../../extension/core/chips/instruction';
import { markdownTable } from '../../extension/core/explain/explanation';
import { duration, hex, listed, registerName, volts } from '../../extension/core/format';
import { RULES } from '../../extension/core/rules';

const GENERATED =
  '<!-- Generated from the tables in extension/core. To refresh: npx vitest run -u test/core/manual -->';
const LISTED_VALUES = 8;

const page = (...blocks) => `${[GENERATED, ...blocks.flat()].filter(Boolean).join('\n\n')}\n`;
const bullets = (items) => items.map((item) => `- ${item}`).join('\n');
const code = (text) => `\`${text}\``;

function valuesOf(field) {
  if (!field.meanings) return '';
  const last = 2 ** field.width - 1;
  const shown = (value) => `${value}: ${meaningOf(field, value)}`;
  if (field.selects !== undefined) return shown(field.selects);
  return last < LISTED_VALUES
    ? Array.from({ length: last + 1 }, (_, value) => shown(value)).join('; ')
    : `${shown(0)} … ${shown(last)}`;
}

function instructionSection(chip, { name, title, summary, index, table, opcode, fixedBits, fields }) {
  const base = hex(opcode | fixedBits, chip.wordBits);
  const place = index === undefined ? base : registerName(index);
  const facts = [
    code(name),
    table !== undefined && `with ${chip.tableField}=${table}`,
    index !== undefined && fixedBits && `fixed bits ${base}`,
  ];
  const rows = fields.map((field) => [
    bitRange(field),
    code(field.name),
    field.summary,
    valuesOf(field),
    field.reset ?? '',
  ]);
  return [
    `### ${place} ${title}`,
    `${facts.filter(Boolean).join(', ')}. ${summary}`,
    rows.length > 0 && markdownTable(['Bits', 'Field', 'Sets', 'Values', 'Reset'], rows),
  ];
}

export function chipPage(chip) {
  const { limits, timing, notes } = chip;
  const waits = [...new Set(chip.usualSupplies.map((vdd) => duration(timing.powerOnUs(vdd))))];
  const facts = [
    ['Supply', `${volts(limits.vdd[0])} to ${volts(limits.vdd[1])}`],
    limits.v0 && ['V0', `${volts(limits.v0)} at most`],
    limits.vout && ['VOUT', `${volts(limits.vout)} at most`],
    limits.boosterVdd && ['Booster', `on supplies up to ${volts(limits.boosterVdd)}`],
    [
      'After power-on',
      waits.length > 1
        ? listed(
            waits.map((wait, at) => `${wait} at ${volts(chip.usualSupplies[at])}`),
            'and',
          )
        : waits[0],
    ],
    timing.instructionUs && [
      'An instruction',
      `${duration(timing.instructionUs)}, and ${duration(timing.slowUs)} for a clear`,
    ],
    ['Buses', chip.buses.map(code).join(', ')],
  ];
  return page(
    `# ${chip.title}`,
    `${chip.summary} Select it with ${code(`chip ${chip.id}`)}.`,
    bullets(facts.filter(Boolean).map(([name, value]) => `${name}: ${value}`)),
    ['## Sources', bullets([...notes.sources, 'Nothing was measured on hardware'])],
    ['## Assumptions', bullets(notes.assumptions), '## Not modelled', bullets(notes.notModelled)],
    '## Instructions',
    chip.instructions.flatMap((instruction) => instructionSection(chip, instruction)),
  );
}

export const chipIndex = (chips) =>
  page(
    '# Chips, modules and settings',
    markdownTable(
      ['Chip', 'What it is'],
      chips.map(({ id, title, summary }) => [`[${title}](${id}.md)`, summary]),
    ),
    '## Modules',
    "The MCCOG21605's V0 is its datasheet's. The others are fitted to their vendors' working settings. Most modules are sold in several colours, so the look is a default.",
    markdownTable(
      ['`module`', 'Chip', 'Size', 'Made for', 'Look'],
      MODULES.map(({ id, chip, size, nominal, look }) => [
        code(id),
        chip.toUpperCase(),
        `${size.columns}x${size.rows}`,
        listed(nominal.map(({ v0, bias }) => `${volts(v0)} at 1/${bias}`)) || 'a trimmer',
        look.name,
      ]),
    ),
    '## Settings',
    '[The board](../board.md) says where to write them.',
    markdownTable(
      ['Example', 'Meaning'],
      SETTINGS.map(({ name, example, summary }) => [code(`${name} ${example}`), summary]),
    ),
  );

export const rulesPage = () =>
  page(
    '# Rules',
    'An error means damage or a dead display. A warning means a fault that you can see. Information is a departure from the datasheet that shipping drivers get away with. Limits are judged whenever the circuit is on, and the picture by the final settings only. To change or silence a rule, see [the editor](editor.md#changing-or-silencing-a-rule).',
    markdownTable(
      ['Rule', 'Default', 'When'],
      RULES.map((rule) => [`[${rule.code}](#${rule.code})`, rule.severity, rule.summary]),
    ),
    RULES.flatMap((rule) => [
      `## ${rule.code}`,
      rule.summary,
      rule.explanation.replaceAll('\n', ' '),
      rule.dependsOnSupply && 'With no `vdd` stated, it is reported only if it holds at every usual supply.',
    ]),
  );
