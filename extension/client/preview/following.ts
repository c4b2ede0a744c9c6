import type { TextDocument, Uri } from 'vscode';
import type { Attachment } from '../../core/preview/messages';
import { isReadable } from '../selector';

export const attachmentTo = (uri: Uri, entry?: string, isPinned = false): Attachment => ({
  subject: { uri: uri.toString(), entry },
  fileName: uri.path.slice(uri.path.lastIndexOf('/') + 1),
  isPinned,
});

/** A header of the previewed file, or a file that the panel itself led to, is part of the picture already shown. */
export function shouldFollow(
  document: TextDocument,
  filesRead: readonly string[],
  jumpedTo: string | undefined,
): boolean {
  const uri = document.uri.toString();
  const isPart = filesRead.includes(uri) && (uri === jumpedTo || /\.(h|hh|hpp|hxx|inc)$/i.test(uri));
  return isReadable(document) && !isPart;
}
