import { randomBytes } from 'node:crypto';
import { Uri, type Webview } from 'vscode';

/** The webview's page. It loads the two bundles and nothing else, and holds no text from the user's files. */
export function pageFor(webview: Webview, bundles: Uri): string {
  const nonce = randomBytes(16).toString('base64');
  const urlOf = (name: string) => webview.asWebviewUri(Uri.joinPath(bundles, name));
  const policy = `default-src 'none'; base-uri 'none'; form-action 'none'; style-src ${webview.cspSource}; script-src 'nonce-${nonce}'`;
  return `<!DOCTYPE html>
<html lang="en">
  <head>
    <meta charset="utf-8">
    <meta http-equiv="Content-Security-Policy" content="${policy}">
    <meta name="viewport" content="width=device-width, initial-scale=1">
    <title>LCD Lens preview</title>
    <link rel="stylesheet" href="${urlOf('webview.css')}">
  </head>
  <body>
    <script nonce="${nonce}" src="${urlOf('webview.js')}"></script>
  </body>
</html>`;
}
