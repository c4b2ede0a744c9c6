import { CHARACTER, FULL_FRAME, RIPPLES } from './preview-files.mjs';
import { PreviewPanel } from './preview-panel.mjs';

const KEYSTROKES = { warmUp: 10, rounds: 30 };
const MOVES = { warmUp: 20, rounds: 60 };

async function medianOf({ warmUp, rounds }, measure) {
  const times = [];
  for (let round = 0; round < warmUp + rounds; round++) times.push(await measure(round));
  return times.slice(warmUp).sort((one, other) => one - other)[rounds >> 1];
}

/** In the webview: `nextPaint()` gives the wall-clock time at which the next drawing of the glass has been rendered. */
function watchPaints() {
  const { putImageData } = CanvasRenderingContext2D.prototype;
  window.afterRendering = () => new Promise((done) => scheduler.postTask(done, { priority: 'user-blocking' }));
  window.nextPaint = () =>
    new Promise((resolve) => {
      CanvasRenderingContext2D.prototype.putImageData = function (...image) {
        putImageData.apply(this, image);
        requestAnimationFrame(() => afterRendering().then(() => resolve(performance.timeOrigin + performance.now())));
      };
    });
}

/** From the editor's `keydown` to the end of the webview's next frame. Each key replaces the selected character. */
async function keystrokeMs(panel, file, needle, keys) {
  const { vscode, frame } = panel;
  await frame.evaluate(watchPaints);
  await vscode.select(file, needle);
  await vscode.page.evaluate(() => {
    addEventListener(
      'keydown',
      ({ timeStamp }) => Object.assign(window, { keyAt: performance.timeOrigin + timeStamp }),
      true,
    );
  });
  await vscode.page.keyboard.press('ArrowRight');
  return medianOf(KEYSTROKES, async (round) => {
    await vscode.page.keyboard.press('Shift+ArrowLeft');
    // A typist's pause, in which the editor finishes with the last key.
    await vscode.page.waitForTimeout(150);
    await frame.evaluate(() => void Object.assign(window, { painted: nextPaint() }));
    await vscode.page.keyboard.press(keys[round % keys.length]);
    return (await frame.evaluate(() => painted)) - (await vscode.page.evaluate(() => keyAt));
  });
}

/** The work of one frame: the slider's `input` event at its start, then style, layout and paint. */
function frameMs(slider) {
  return medianOf(MOVES, (round) =>
    slider.evaluate(
      async (input, share) => {
        await new Promise(requestAnimationFrame);
        const start = performance.now();
        input.value = Math.round(input.max * share);
        input.dispatchEvent(new Event('input'));
        await afterRendering();
        return performance.now() - start;
      },
      0.1 + (0.8 * round) / (MOVES.warmUp + MOVES.rounds),
    ),
  );
}

/** Medians, in a real VS Code. */
export async function measurePreview() {
  const files = { 'text.lcd': CHARACTER, 'frame.lcd': FULL_FRAME, 'ripples.png': RIPPLES };
  const panel = await PreviewPanel.launch({ files });
  try {
    await panel.show('text.lcd');
    const characterMs = await keystrokeMs(panel, 'text.lcd', 'Hello', ['a', 'b']);
    await panel.show('frame.lcd');
    const fullFrameMs = await keystrokeMs(panel, 'frame.lcd', '0x006A', ['1', '9']);
    await panel.openTab('Timeline');
    const scrubMs = await frameMs(panel.role('slider', 'Step'));
    await panel.openTab('Knobs');
    const knobMs = await frameMs(panel.role('slider', 'Contrast'));
    return { characterMs, fullFrameMs, scrubMs, knobMs };
  } finally {
    await panel.vscode.close();
  }
}
