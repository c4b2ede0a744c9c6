import { hex } from '../../core/format';
import type { Run } from '../../core/run';
import type { Analysis } from '../analyse';
import { Sources } from '../edit/source/sources';

const BACKPACK_LIBRARY = /^LiquidCrystal_(I2C|PCF8574)$/;

/** A library whose source is absent sends whole writes and no transfers, so its address is only in its constructor. */
function constructedAddress({ request, reading }: Analysis): number | undefined {
  const sources = new Sources(request, reading.files);
  const addresses = reading.files.flatMap((file) =>
    sources.allTokensOf(file).flatMap(({ text }, at, tokens) => {
      const open = BACKPACK_LIBRARY.test(text) ? at + (tokens[at + 1]?.kind === 'name' ? 2 : 1) : -1;
      if (!/^[({]$/.test(tokens[open]?.text ?? '')) return [];
      return [/^[,)}]$/.test(tokens[open + 2]?.text ?? '') ? sources.numberAt(tokens[open + 1]) : undefined];
    }),
  );
  return new Set(addresses).size === 1 ? addresses[0] : undefined;
}

/** The display's 7-bit I²C address, where the source gives one. */
export function addressOf(analysis: Analysis, { transfers, board }: Run): number | undefined {
  const seen = transfers.map(({ address = -1, meantAddress }) => meantAddress ?? address).find((known) => known >= 0);
  return (
    seen ?? (board.bus === 'pcf8574' && analysis.request.language === 'c' ? constructedAddress(analysis) : undefined)
  );
}

export const addressNote = (address: number | undefined): string =>
  address === undefined ? '' : ` Its I2C address is ${hex(address)}.`;
