import { randomBytes } from 'node:crypto';
import { Uri, type Webview } from 'vscode';

const nonce = (): string => randomBytes(16).toString('base64');

/** The webview's page. It loads the two bundles and nothing else, and holds no text from the user's files. */
export function pageFor(webview: Webview, bundles: Uri): string {
  const [scriptNonce, styleNonce] = [nonce(), nonce()];
  const urlOf = (name: string) => webview.asWebviewUri(Uri.joinPath(bundles, name));
  const policy = [
    "default-src 'none'",
    "base-uri 'none'",
    "form-action 'none'",
    // The toolkit adds one empty style element, with the nonce that it finds in `csp-nonce`.
    `style-src ${webview.cspSource} 'nonce-${styleNonce}'`,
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
    <link rel="stylesheet" href="${urlOf('webview.css')}">
  </head>
  <body>
    <script nonce="${scriptNonce}" src="${urlOf('webview.js')}"></script>
  </body>
</html>`;
}
