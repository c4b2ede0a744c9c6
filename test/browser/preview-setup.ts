import { afterAll, expect } from 'vitest';
import { PLAYGROUND_SETTINGS } from '../../scripts/host/playground.mjs';
import { midasDriver } from '../samples.mjs';
import { CHARACTER, FULL_FRAME, GRAPHIC_INIT, RIPPLES } from './preview-files.mjs';
import { PreviewPanel } from './preview-panel.mjs';

export const HELLO = 'Glass, good. Row 1: Hello. Row 2: ‹glyph 0›World.';

export const SKETCH = `// lcd-lens: module lcd1602, vdd 5V
#include <LiquidCrystal.h>
#include "greeting.h"
LiquidCrystal lcd(12, 11, 5, 4, 3, 2);
byte bell[8] = {0x04, 0x0E, 0x0E, 0x0E, 0x1F, 0x00, 0x04, 0x00};
void setup() {
  lcd.begin(16, 2);
  lcd.createChar(0, bell);
  lcd.setCursor(0, 0);
  greet(lcd);
}
`;

const files = {
  'hello.lcd': CHARACTER,
  'other.lcd': CHARACTER.replace('Hello', '<b>&amp;</b>'),
  'five-volts.lcd': CHARACTER.replace('3.0V', '5.0V').replace('wait 2ms\n', 'text "?"\nwait 2ms\n'),
  'blink.lcd': CHARACTER.replace('0x0C', '0x0D'),
  'frame.lcd': FULL_FRAME,
  'init.lcd': GRAPHIC_INIT,
  'ripples.png': RIPPLES,
  'sketch/sketch.ino': SKETCH,
  'sketch/greeting.h': 'void greet(LiquidCrystal &lcd) {\n  lcd.print("Hi there");\n}\n',
  'doomed/a.lcd': CHARACTER,
  'long.lcd': CHARACTER.replace('at 1 0', `${'\n'.repeat(200)}at 1 0`),
  'no-picture.lcd': `${GRAPHIC_INIT}image "gone.png"\n`,
  'split/lcd.c': midasDriver('#include "board.h"'),
  'split/board.h': '#define CONTRAST 4\n',
  'plain.c': 'int main(void) { return 0; }\n',
};

/** One VS Code for a whole file of tests, which fails if the webview logs an error or breaks its content policy. */
export async function sharedPanel() {
  const panel = await PreviewPanel.launch({ files, settings: PLAYGROUND_SETTINGS });
  const { vscode } = panel;
  const complaints = [];
  vscode.page.on('console', (message) => {
    if (message.type() === 'error' && message.location().url.includes('webview.js')) complaints.push(message.text());
  });
  afterAll(async () => {
    await vscode.close();
    expect(complaints).toEqual([]);
  });
  return { panel, vscode, keyboard: vscode.page.keyboard };
}
