import type { Settings } from '../../../core/board/board';
import { boardFor } from '../../../core/board/defaults';
import { chipOf } from '../../../core/chips';
import { Problems } from '../problems';
import type { Script } from '../syntax/tree';
import type { Context } from './context';
import type { Images } from './images';
import { Output } from './output';
import { Interpreter } from './statements';
import { Values } from './values';

export function evaluate(script: Script, settings: Settings & { readonly chip: string }, images: Images): Context {
  const board = boardFor(settings);
  const problems = new Problems();
  const values = new Values(script, problems);
  const context = { board, chip: chipOf(board), values, images, output: new Output(board), problems };
  new Interpreter(context).run(script.statements);
  return context;
}
