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
const sendFocus = () => session.send({ type: 'focus', hasFocus: document.hasFocus() });
addEventListener('focus', sendFocus);
addEventListener('blur', sendFocus);
sendFocus();
