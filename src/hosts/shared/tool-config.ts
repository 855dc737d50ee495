// For the `withRecords` functions, which wrap the config of another tool.

/** Applies `extend` to a tool's config, which may be a function or a promise. */
export function mapConfig<Given, Config>(given: Given, extend: (config: Config) => Config): Given {
  const apply = (config: unknown): unknown => {
    if (typeof config === "function") return (...args: unknown[]): unknown => apply(config(...args));
    return config instanceof Promise ? config.then(apply) : extend((config ?? {}) as Config);
  };
  return apply(given) as Given;
}
