import { copyFileSync, rmSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { ROOT, vsixPath } from '../../scripts/tools.mjs';
import { startServer } from '../lsp/harness.mjs';
import { makeScratch } from '../scratch.mjs';
import { EXCESSES } from './excesses.mjs';
import { frameSender, ordinaryRows, WAYS, WORDS_IN_ROW } from './frames.mjs';
import { characterDriver, driverWithHeaders, graphicDriver, invertingDriver, plainFirmware } from './inputs.mjs';
import { libraryHeader } from './library-header.mjs';
import { machine } from './machine.mjs';
import { mb, ms, row, using } from './row.mjs';
import { medians, megabytesOf, peakMegabytesOf, Subject, timed } from './subject.mjs';

const CLANGD = { command: ['clangd', '--log=error', '--background-index=false'], isClangd: true };

const edit = (subject) => subject.edit();

function besideClangd(work, input, measure, factor, counts) {
  return using([Subject.start(input), Subject.start(input, CLANGD)], async (subjects) => {
    const [ours, theirs] = await medians(subjects, measure, counts);
    const measured = `${ms(ours)}; clangd ${ms(theirs)} (${(ours / theirs).toFixed(2)}×)`;
    return row(work, measured, `at most ${factor}× clangd`, ours / theirs / factor);
  });
}

async function* edits() {
  const driver = characterDriver(500);
  yield besideClangd('Edit to diagnostics, 500-line driver', driver, edit, 0.35, { warmUp: 50, rounds: 200 });
  const frame = graphicDriver(1);
  yield besideClangd('The same with a 19,200-word bitmap', frame, edit, 0.25, { warmUp: 15, rounds: 50 });
  const { work, measured } = await besideClangd(
    'The same, with each word inverted on its way',
    invertingDriver(),
    edit,
    1,
    { warmUp: 15, rounds: 50 },
  );
  yield { work, measured };
}

async function* hover() {
  const counts = { warmUp: 50, rounds: 300 };
  yield besideClangd('Hover', characterDriver(500), (subject) => subject.hover(), 1, counts);
}

async function* preview() {
  const { measurePreview } = await import('../browser/measure-preview.mjs');
  const { characterMs, fullFrameMs, scrubMs, knobMs } = await measurePreview();
  const under = (work, value, limit) => row(work, ms(value), `under ${limit} ms`, value / limit);
  yield under('Keystroke to painted preview, character module', characterMs, 50);
  yield under('Keystroke to painted preview, full frame', fullFrameMs, 100);
  yield under('A frame of scrubbing a full-frame trace', scrubMs, 16);
  yield under('A frame of dragging a knob on it', knobMs, 16);
}

/** This server is a copy without the parser's `.wasm` files, so it would fail if it tried to load them. */
async function* plain() {
  const folder = makeScratch();
  copyFileSync(join(ROOT, 'dist/cli.js'), join(folder, 'cli.js'));
  const command = [process.execPath, join(folder, 'cli.js'), 'lsp', '--stdio'];
  const timeOf = (input, counts) =>
    using([Subject.start(input, { command })], async (subjects) => (await medians(subjects, edit, counts))[0]);
  try {
    const small = await timeOf(plainFirmware(), { warmUp: 100, rounds: 500 });
    yield row('Edit in 500 lines of C with no display', `${ms(small)}, parser not loaded`, 'under 1 ms', small);
    const large = await timeOf(libraryHeader(), { warmUp: 20, rounds: 100 });
    yield row('Edit in a library’s header of 230 KB', `${ms(large)}, parser not loaded`, 'under 10 ms', large / 10);
  } finally {
    rmSync(folder, { recursive: true });
  }
}

function tenfold(work, make, usual, counts) {
  return using([Subject.start(make(usual)), Subject.start(make(usual * 10))], async (subjects) => {
    const [small, large] = await medians(subjects, edit, counts);
    const [less, more] = subjects.map((subject) => megabytesOf(subject.session));
    const measured = `${ms(small)} → ${ms(large)} (${(large / small).toFixed(1)}×); ${mb(less)} → ${mb(more)}`;
    const ratio = Math.max(large / small / 12, more / less / 10);
    return row(`${work}, ${usual} → ${usual * 10}`, measured, 'at most 12× the time, 10× the memory', ratio);
  });
}

async function* scale() {
  yield tenfold('Ten times the lines', characterDriver, 500, { warmUp: 20, rounds: 40 });
  yield tenfold('Ten times the frames', graphicDriver, 1, { warmUp: 6, rounds: 15 });
  yield tenfold('Ten times the included files', driverWithHeaders, 10, { warmUp: 20, rounds: 40 });
}

async function* memory() {
  yield using([Subject.start(characterDriver(500))], async ([subject]) => {
    const sizes = [];
    for (let count = 1; count <= 2000; count++) {
      await subject.edit();
      if (count % 500 === 0) sizes.push(megabytesOf(subject.session));
    }
    const measured = `${sizes.map((size) => size.toFixed(0)).join(', ')} MB`;
    const ratio = Math.max(Math.max(...sizes) / 150, sizes[3] / sizes[1] / 1.1);
    return row('Server memory after 500, 1,000, 1,500 and 2,000 edits', measured, 'level, and under 150 MB', ratio);
  });
}

/** Each input gets a new server, so the time includes loading the parser and warming up. */
async function* limits() {
  const results = [];
  for (const [name, make] of Object.entries(EXCESSES)) {
    const files = make();
    const session = await startServer({ files });
    let codes;
    const elapsed = await timed(async () => {
      codes = await (await session.open(Object.keys(files)[0])).codes();
    });
    results.push({ name, elapsed, megabytes: peakMegabytesOf(session) });
    await session.stop();
    if (!codes.includes('limit')) throw new Error(`There is no limit finding for ${name}.`);
  }
  const worst = (key) => results.reduce((most, next) => (next[key] > most[key] ? next : most));
  const [slowest, largest] = [worst('elapsed'), worst('megabytes')];
  const measured = `${ms(slowest.elapsed)} (${slowest.name}); ${mb(largest.megabytes)} (${largest.name})`;
  const ratio = Math.max(slowest.elapsed / 2000, largest.megabytes / 400);
  yield row(`To a \`limit\` finding, the worst of ${results.length} inputs`, measured, '2 s and 400 MB', ratio);
}

/** Ordinary use that lies close to the limits. Each gets a new server, as those inputs do. */
async function* frames() {
  for (const way of Object.keys(WAYS)) {
    const session = await startServer({ files: { 'main.c': frameSender(way, ordinaryRows(way)) } });
    let codes;
    const elapsed = await timed(async () => {
      codes = await (await session.open('main.c')).codes();
    });
    const measured = `${ms(elapsed)}, ${mb(peakMegabytesOf(session))}`;
    await session.stop();
    if (codes.includes('limit')) throw new Error(`There is a limit finding for ${way}.`);
    yield {
      work: `${(ordinaryRows(way) * WORDS_IN_ROW).toLocaleString('en-US')} words of pixels, by ${way}`,
      measured,
    };
  }
}

async function* size() {
  const megabytes = statSync(vsixPath()).size / 1e6;
  yield row('VSIX', `${megabytes.toFixed(2)} MB`, 'under 2 MB', megabytes / 2);
}

/** Each group yields rows of the table. */
export const GROUPS = { edits, machine, hover, preview, plain, scale, memory, frames, limits, size };
