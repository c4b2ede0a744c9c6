import type { ReadRequest } from '../../reading';
import type { SourceFile } from '../../workspace';
import { cached } from '../cache';
import { isSourceFile } from '../program/nearby';
import { holdsTypicalBytes } from './bytes';
import { companionsOf } from './companions';
import { namesSign } from './names';

const verdicts = new WeakMap<SourceFile, boolean>();

function hasSigns(path: string, source: SourceFile | undefined): boolean {
  if (!source) return false;
  const isHeader = !isSourceFile(path);
  return cached(verdicts, source, () => namesSign(source.text, isHeader) || holdsTypicalBytes(source.text, isHeader));
}

/** False where neither a file nor its own headers name a display or a bus, or hold typical bytes. It needs no parser. */
export function mayBeDisplayCode(request: ReadRequest): boolean {
  const { workspace, file, overrides } = request;
  const source = workspace.read(file);
  if (!source) return false;
  if (overrides.chip || overrides.module || overrides.entry) return true;
  // A program may name its driver's functions alone, and a driver may keep all its bytes in its header.
  return hasSigns(file, source) || companionsOf(request, source).some((path) => hasSigns(path, workspace.read(path)));
}
