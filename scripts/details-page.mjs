const START = `To begin, open a file with display code and press the preview button in its title bar. Or run
**LCD Lens: New Init Sequence** or **LCD Lens: Open Example…** from the Command Palette.

`;

const MANUAL = '## Manual\n\nRun **LCD Lens: Open Manual…** from the Command Palette.\n';

/**
 * The README for the extension's Details page in VS Code. That page shows only pictures and links that are on the web,
 * and its reader has no clone to build.
 */
export const detailsPage = (readme) =>
  readme
    .replace(/^!\[.*?(?=^## )/ms, START)
    .replace(/^\[examples\/\].*?\n\n/ms, '')
    .replace(/^## Manual.*/ms, MANUAL)
    .replace(/!\[[^\]]*\]\((?!https:)[^)]*\)/g, '')
    .replace(/\[([^\]]*)\]\((?!https:)[^)]*\)/g, '$1');
