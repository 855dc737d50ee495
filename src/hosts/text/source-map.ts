// The public type of a map. It stands alone, since users' compilers read this file.
export interface SourceMap {
  version: number;
  sources: string[];
  sourcesContent?: string[];
  names: string[];
  mappings: string;
}
