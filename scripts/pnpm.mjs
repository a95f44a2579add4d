/** pnpm, on a machine that has only Node. */
export const PNPM = 'npx --yes pnpm@10.34.10';
