/** How much input is read before a `limit` finding. Each is far above real use; docs/limits.md lists them. */
export const LIMITS = {
  fileBytes: 8 * 2 ** 20,
  events: 400_000,
  steps: 150_000_000,
  constantSteps: 2_000_000,
  memory: 8 * 2 ** 20,
  signals: 1_500_000,
  nesting: 200,
  callDepth: 2000,
  tokens: 1_000_000,
  parsedTokens: 200_000,
  includeDepth: 40,
  syntaxDepth: 1000,
  pastedCharacters: 1024,
  parserSteps: 1_500_000,
  findingsInRule: 100,
  imagePixels: 4096 * 4096,
} as const;
