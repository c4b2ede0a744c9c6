import { expect, test } from 'vitest';
import { Session } from '../../webview/model/session';

const attachment = (uri) => ({ subject: { uri }, fileName: uri, isPinned: false });
const contrast = (CT) => ({ kind: 'fields', fields: { CT } });

function open(stored = undefined) {
  const host = { sent: [], stored };
  const session = new Session(
    {
      postMessage: (message) => host.sent.push(message),
      getState: () => host.stored,
      setState: (state) => Object.assign(host, { stored: state }),
    },
    () => {},
  );
  session.receive({ type: 'attached', attachment: attachment('a') });
  const analysed = (revision, isBroken = false, digest = 'same') =>
    session.receive({ type: 'snapshot', snapshot: { revision, isBroken, display: { digest } } });
  const edits = () =>
    host.sent.filter(({ type }) => type === 'edit').map(({ revision, wish }) => [revision, wish.fields.CT]);
  return { session, host, analysed, edits };
}

test('the last whole picture is held, but a file that opens broken is shown as it is', () => {
  const { session, analysed } = open();
  const shownAfter = (revision, isBroken) => {
    analysed(revision, isBroken);
    return session.state.shown.revision;
  };
  expect([true, true, false, true, true, false].map((isBroken, at) => shownAfter(at + 1, isBroken))).toEqual([
    1, 2, 3, 3, 3, 6,
  ]);
});

test('a drag is one edit, however often it is released', () => {
  const { session, analysed, edits } = open();
  analysed(1);
  for (const value of [5, 6, 7]) session.tryOut(contrast(value));
  expect(edits()).toEqual([]);
  session.release();
  session.release();
  session.receive({ type: 'edited' });
  expect(edits()).toEqual([[1, 7]]);
  expect(session.state.draft).toBeUndefined();
});

test('quick changes wait for the edit under way, and the last one is made against its result', () => {
  const { session, analysed, edits } = open();
  analysed(1);
  for (const value of [5, 6, 7]) session.write(contrast(value));
  analysed(2);
  session.receive({ type: 'edited' });
  expect(edits()).toEqual([
    [1, 5],
    [2, 7],
  ]);
  expect(session.state.draft).toEqual(contrast(7));
});

test('choices outlive the webview, but the step and the what-ifs do not pass to another file', () => {
  const first = open();
  const chosen = { tab: 'power', step: 3, whatIf: { vdd: 5 } };
  first.session.choose(chosen);
  const { session } = open(JSON.parse(JSON.stringify(first.host.stored)));
  expect(session.state.choices).toMatchObject(chosen);
  session.receive({ type: 'attached', attachment: attachment('b') });
  expect([session.state.choices.tab, session.state.choices.step, session.state.choices.whatIf]).toEqual([
    'power',
    undefined,
    {},
  ]);
});

test('a change to what is sent leaves an earlier step for the end, also one made while the panel was hidden', () => {
  const { session, host, analysed } = open();
  analysed(1);
  session.goTo(3, 3);
  analysed(2);
  expect(session.state.choices.step).toBe(3);
  const hidden = JSON.stringify(host.stored);
  analysed(3, false, 'typed');
  expect(session.state.choices.step).toBeUndefined();

  const stepAfter = (digest) => {
    const again = open(JSON.parse(hidden));
    again.analysed(4, false, digest);
    return again.session.state.choices.step;
  };
  expect([stepAfter('same'), stepAfter('typed')]).toEqual([3, undefined]);
});

test('a glyph that is drawn at an earlier step stays at that step', () => {
  const { session, analysed } = open();
  analysed(1);
  session.goTo(3, 3);
  session.write({ kind: 'glyph', slot: 0, rows: [1], width: 5, step: 3 });
  analysed(2, false, 'drawn');
  expect(session.state.choices.step).toBe(3);
});

test('a sketch stays with its file', () => {
  const first = open();
  first.session.sketch(2, [1, 2]);
  const { session } = open(JSON.parse(JSON.stringify(first.host.stored)));
  session.receive({ type: 'attached', attachment: attachment('b') });
  expect(session.sketches).toEqual({});
  session.receive({ type: 'attached', attachment: attachment('a') });
  expect(session.sketches).toEqual({ 2: [1, 2] });
});
