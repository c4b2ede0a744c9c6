import { chromium } from 'playwright-core';
import { requireProgram } from '../tools.mjs';

const findChromium = () =>
  process.env.CHROMIUM ?? requireProgram('chromium', ['chromium', 'chromium-browser', 'google-chrome']);

/** A blank page of headless Chromium that is signed in to the host. */
export async function openBrowser(host, contextOptions = {}) {
  const browser = await chromium.launch({
    executablePath: findChromium(),
    args: ['--disable-gpu', '--disable-quic', '--disable-background-networking', '--disable-sync'],
  });
  const context = await browser.newContext({ viewport: { width: 1440, height: 900 }, ...contextOptions });
  context.setDefaultTimeout(90_000);
  await context.request.post(`http://${host.authority}/login`, { form: { password: host.password }, maxRedirects: 0 });
  return { browser, page: await context.newPage() };
}
