import { expect, test } from 'vitest';
import { withCompileCommands } from '../../extension/disk/compile-commands';
import { memoryWorkspace } from '../helpers';

const NONE = { includeFolders: [], defines: [] };

function flagsOf(file: string, database: unknown, own = NONE, path = '/fw/build/compile_commands.json') {
  const text = typeof database === 'string' ? database : JSON.stringify(database);
  return withCompileCommands(memoryWorkspace({ [path]: text }), file, own);
}

const entry = (file: string, command: string) => ({ directory: '/fw/build', file, command });

test('a command is split as a shell splits it', () => {
  const command = String.raw`cc -I../inc -I "/opt/my sdk" -iquote q -DA -D B=2 -DNAME=\"lcd\" -DGONE -UGONE -c lcd.c`;
  expect(flagsOf('/fw/lcd.c', [entry('../lcd.c', command)])).toEqual({
    includeFolders: ['/fw/inc', '/opt/my sdk', '/fw/build/q'],
    defines: ['A', 'B=2', 'NAME="lcd"'],
  });
});

test('a list of arguments is taken as it is', () => {
  const database = [{ directory: '/fw', file: 'lcd.c', arguments: ['cc', '-Imy inc', '-DTEXT="a b"'] }];
  expect(flagsOf('/fw/lcd.c', database)).toEqual({ includeFolders: ['/fw/my inc'], defines: ['TEXT="a b"'] });
});

test('Windows paths get forward slashes, and the drive letter of an editor', () => {
  const database = [{ directory: 'C:\\fw', file: 'C:\\fw\\lcd.c', command: 'cc -IC:\\sdk\\inc -I..\\lib' }];
  const { includeFolders } = flagsOf('c:/fw/lcd.c', database, NONE, 'c:/fw/compile_commands.json');
  expect(includeFolders).toEqual(['c:/sdk/inc', 'c:/lib']);
});

test('a file takes its own command, and a header that of the nearest source', () => {
  const database = [entry('/fw/lcd.cpp', 'cc -DCPP'), entry('/fw/lcd.c', 'cc -DC'), entry('/fw/ui/menu.c', 'cc -DUI')];
  expect(flagsOf('/fw/lcd.c', database).defines).toEqual(['C']);
  expect(flagsOf('/fw/ui/icons.h', database).defines).toEqual(['UI']);
});

test("the user's own flags win", () => {
  const own = { includeFolders: ['/mine'], defines: ['A=1'] };
  expect(flagsOf('/fw/lcd.c', [entry('/fw/lcd.c', 'cc -I/theirs -DA=2 -DB')], own)).toEqual({
    includeFolders: ['/mine', '/theirs'],
    defines: ['B', 'A=1'],
  });
});

test.each(['', '[{"file":', '{}', '[null, 1, {"file": 2}, {"file": "lcd.c"}]'])(
  'the database %j adds nothing',
  (text) => {
    expect(flagsOf('/fw/lcd.c', text)).toEqual(NONE);
  },
);
