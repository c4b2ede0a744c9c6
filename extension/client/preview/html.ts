import { randomBytes } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { Uri } from 'vscode';

const nonce = (): string => randomBytes(16).toString('base64');

/**
 * The webview's page. It holds the two bundles and no text from the user's files, and loads nothing: in a browser,
 * loading goes through a service worker, which fails while another webview such as the walkthrough's is starting.
 */
export function pageFor(bundles: Uri): string {
  const [scriptNonce, styleNonce] = [nonce(), nonce()];
  // The bundler escapes any tag that would end their elements.
  const read = (name: string) => readFileSync(Uri.joinPath(bundles, name).fsPath, 'utf8');
  const policy = [
    "default-src 'none'",
    "base-uri 'none'",
    "form-action 'none'",
    // The toolkit adds one empty style element, with the nonce that it finds in `csp-nonce`.
    `style-src 'nonce-${styleNonce}'`,
    `script-src 'nonce-${scriptNonce}'`,
  ].join('; ');
  return `<!DOCTYPE html>
<html lang="en">
  <head>
    <meta charset="utf-8">
    <meta http-equiv="Content-Security-Policy" content="${policy}">
    <meta property="csp-nonce" content="${styleNonce}">
    <meta name="viewport" content="width=device-width, initial-scale=1">
    <title>LCD Lens preview</title>
    <style nonce="${styleNonce}">${read('webview.css')}</style>
  </head>
  <body>
    <script nonce="${scriptNonce}">${read('webview.js')}\n//# sourceURL=webview.js</script>
  </body>
</html>`;
}
