import { type Field, fieldOf, meaningOf } from '../../../extension/core/chips/instruction';
import { decimal, registerName } from '../../../extension/core/format';
import { lastWriterOf } from '../../../extension/core/run';
import { Link } from '../../controls/buttons';
import { Prose } from '../../controls/prose';
import { revealStep, type ViewProps } from '../props';

export function Registers(view: ViewProps) {
  const { run, core, step } = view.bench;
  const registers = core.registers();
  const { before = {}, fields: after = {} } = run.steps.get(step) ?? {};
  const isChanged = ({ key }: Field) => !Object.is(before[key], after[key]);
  // Two instructions may store one field, which is then listed under the first.
  const all = run.chip.instructions.flatMap(({ fields }) => fields).filter(({ reset }) => reset !== undefined);
  const listed = all.filter((field) => all.find(({ key }) => key === field.key) === field);
  const changes = listed.filter(isChanged).map(({ key, label }) => `${label} to ${decimal(fieldOf(after, key))}`);
  return (
    <>
      <p class="quiet">
        {step < 0 ? 'These are the reset values.' : `Step ${step + 1} changed ${changes.join(', ') || 'no field'}.`}
      </p>
      <div class="registers">
        {run.chip.instructions.map(({ title, index, fields: own }) => {
          const fields = own.filter((field) => listed.includes(field));
          if (fields.length === 0) return null;
          const name = index === undefined ? title : `${registerName(index)} ${title}`;
          const writer = lastWriterOf(
            run,
            fields.map(({ key }) => key),
            step,
          );
          return (
            <table key={name}>
              <caption>
                {writer ? <Link onPress={() => revealStep(view, writer.index)}>{name}</Link> : name}
                {!writer && <span class="quiet"> as reset</span>}
              </caption>
              <tbody>
                {fields.map((field) => (
                  <tr key={field.key} class={isChanged(field) ? 'changed' : undefined} title={field.summary}>
                    <th scope="row">{field.label}</th>
                    <td class="reading">{decimal(fieldOf(registers, field.key))}</td>
                    <td>
                      <Prose text={meaningOf(field, fieldOf(registers, field.key))} />
                      {isChanged(field) && <span class="was"> was {decimal(fieldOf(before, field.key))}</span>}
                    </td>
                  </tr>
                ))}
              </tbody>
            </table>
          );
        })}
      </div>
    </>
  );
}
