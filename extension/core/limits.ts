/** How much input is read before a `limit` finding. Each is far above real use; docs/limits.md lists them. */
export const LIMITS = {
  fileBytes: 8 * 2 ** 20,
  events: 400_000,
  evaluationSteps: 20_000_000,
  signals: 1_500_000,
  nesting: 200,
  callDepth: 100,
  macroTokens: 1_000_000,
  includeDepth: 40,
  imagePixels: 4096 * 4096,
} as const;
