/** What every export does when no compiler step replaced it. */
export function uncompiled(name: string): never {
  throw new Error(
    `record.macro: \`${name}\` ran without being compiled. Add "record.macro/plugin" or "macros" to your ` +
      `Babel plugins, or set up record.macro/next, /vite, /metro, /rollup, /esbuild, /loader, /jest or /register.`,
  );
}
