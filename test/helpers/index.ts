import { analyse, languageOf, prepare } from '../../extension/readers/analyse';

/** Files by absolute path, as text or bytes. */
export function memoryWorkspace(files) {
  const texts = new Map(
    Object.entries(files).flatMap(([path, text]) =>
      typeof text === 'string' ? [[path, { text, encoding: 'utf8' }]] : [],
    ),
  );
  return {
    read: (path) => texts.get(path),
    readBytes: (path) => (typeof files[path] === 'string' ? new TextEncoder().encode(files[path]) : files[path]),
    list(folder) {
      const inside = Object.keys(files).filter((path) => path.startsWith(`${folder}/`));
      const entries = inside.map((path) => path.slice(folder.length + 1).split('/'));
      return [...new Map(entries.map(([name, ...rest]) => [name, { name, isFolder: rest.length > 0 }])).values()];
    },
  };
}

/** Analyses `/project/NAME`. `files` are its neighbours by name, and other options go into the request. */
export async function analyseText(name, text, { files = {}, ...options } = {}) {
  const all = Object.entries({ ...files, [name]: text }).map(([path, content]) => [`/project/${path}`, content]);
  const request = {
    file: `/project/${name}`,
    language: languageOf(name),
    workspace: memoryWorkspace(Object.fromEntries(all)),
    overrides: {},
    defaults: {},
    includeFolders: [],
    defines: [],
    ...options,
  };
  await prepare(request);
  return analyse(request);
}

/** Such as `warning busy`. */
export const labelsOf = ({ findings }) => findings.map(({ severity, code }) => `${severity} ${code}`);

/** The codes of the errors and warnings. */
export const faultsOf = ({ findings }) =>
  findings.filter(({ severity }) => severity === 'error' || severity === 'warning').map(({ code }) => code);

export const textAt = ({ request }, { file, start, end }) => request.workspace.read(file).text.slice(start, end);
