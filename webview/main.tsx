import { render } from 'preact';
import type { ToPanel } from '../extension/core/preview/messages';
import { registerToolkit } from './controls/toolkit';
import { type Host, Session } from './model/session';
import './styles/index.css';
import { Panel } from './views/panel';

declare function acquireVsCodeApi(): Host;

registerToolkit();
const root = document.body.appendChild(document.createElement('main'));
const draw = () => render(<Panel session={session} />, root);
const session = new Session(acquireVsCodeApi(), draw);
addEventListener('message', ({ data }: MessageEvent<ToPanel>) => session.receive(data));
// The panel's edits are the editor's, so the usual keys take them back from here too.
addEventListener('keydown', ({ key, ctrlKey, metaKey, shiftKey, repeat }) => {
  if (repeat || !(ctrlKey || metaKey)) return;
  if (key.toLowerCase() === 'z') session.send({ type: shiftKey ? 'redo' : 'undo' });
  else if (key === 'y') session.send({ type: 'redo' });
});
