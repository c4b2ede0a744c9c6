import { analyse } from '../../extension/readers/analyse';
import { fixesFor } from '../../extension/readers/edit';
import { edited } from '../../extension/readers/edit/text';

/** Applies the first fix of the first finding with this code. Undefined where none is offered. */
export function fixed(analysis, code) {
  const finding = analysis.findings.find((each) => each.code === code);
  if (!finding) throw new Error(`No ${code} among: ${analysis.findings.map((each) => each.code).join(', ')}`);
  const [fix] = fixesFor(analysis, finding);
  if (!fix) return undefined;
  const request = edited(analysis.request, fix.edits);
  const textOf = (name) => request.workspace.read(name ? `/project/${name}` : request.file).text;
  return { title: fix.title, text: textOf(), textOf, after: analyse(request) };
}
