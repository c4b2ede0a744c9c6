// What the VS Code client and the server say to each other beyond standard LSP. The preview has its own messages.
import type { WorkspaceEdit } from 'vscode-languageserver';
import type { BusKind } from '../core/board/board';

const anyCase = (word: string): string => word.replace(/[a-z]/g, (letter) => `[${letter}${letter.toUpperCase()}]`);

const EXTENSIONS = 'lcd c h cc cpp cxx hh hpp hxx ino pde inc asm a51 s'.split(' ');

export const SOURCE_GLOB = `**/*.{${EXTENSIONS.map(anyCase).join(',')}}`;

export interface InitializationOptions {
  /** Where false, nothing outside the workspace folders is read until `TRUST_GRANTED`. */
  readonly isTrusted?: boolean;
  /** The folder of the examples' copies, which is read as if it were in the workspace. */
  readonly examplesUri?: string;
  /** The `lcdLens` settings, for an editor that cannot answer `workspace/configuration`. */
  readonly settings?: unknown;
  /** The editor has the command `SILENCE_IN_WORKSPACE`. */
  readonly silencesInWorkspace?: boolean;
}

/** Switches a rule off in the workspace's settings. It takes the rule's code, and the URI of the document. */
export const SILENCE_IN_WORKSPACE = 'lcdLens.silenceInWorkspace';

export const TRUST_GRANTED = 'lcdLens/trustGranted';

/** A chip or a module. */
export interface Part {
  readonly id: string;
  /** The board setting that takes its id. */
  readonly setting: 'chip' | 'module';
  readonly title: string;
  readonly summary: string;
  /** The title of its chip. */
  readonly chip: string;
  /** Its heading in a pick list. */
  readonly group: string;
  /** What else it may be searched by. */
  readonly words: readonly string[];
  /** Such as `20x4`. Here and below, the usual one comes first. */
  readonly sizes: readonly string[];
  readonly buses: readonly BusKind[];
  /** In volts. */
  readonly supplies: readonly number[];
  readonly supplyRange: readonly [number, number];
}

export interface Catalogue {
  readonly modules: readonly Part[];
  readonly chips: readonly Part[];
  readonly exportFormats: readonly { readonly id: string; readonly title: string; readonly languageId: string }[];
}

export interface Status {
  readonly chip: Part;
  readonly module?: Part | undefined;
  readonly vdd: number;
  /** The board settings that nobody stated. */
  readonly assumed: readonly string[];
  readonly headline: string;
}

/** Why a request cannot be met, in words for the user. */
export interface Refusal {
  readonly refusal: string;
}

interface InDocument {
  readonly textDocument: { readonly uri: string };
}

/** By method. Values are in the words of a `.lcd` statement, such as `3.3V`. `null` means that there is no display code. */
export interface Requests {
  'lcdLens/catalogue'(params: object): Catalogue;
  'lcdLens/status'(params: InDocument): Status | null;
  'lcdLens/stateSetting'(params: InDocument & { name: string; value: string }): WorkspaceEdit | Refusal | null;
  'lcdLens/export'(
    params: InDocument & { format: string; entry?: string | undefined },
  ): { text: string; name: string } | Refusal | null;
  'lcdLens/newSequence'(params: {
    part: string;
    vdd: string;
    bus?: BusKind;
    size?: string;
  }): { text: string } | Refusal;
}

export type ParamsOf<Method extends keyof Requests> = Parameters<Requests[Method]>[0];
export type AnswerOf<Method extends keyof Requests> = ReturnType<Requests[Method]>;
