// How hosts tell that a file uses the package. It loads no compiler code.
export const PACKAGE = "record.macro";

export const { version: VERSION } = require("../package.json") as { version: string };

/** Matches the package's own name in quotes, and so every import of it. */
export const MENTION = /["'`]record\.macro["'`]/;

/** The files that hosts look into. */
export const SOURCE_FILE = /\.[cm]?[jt]sx?$/;

/** The files whose `<script>` blocks are expanded. */
export const COMPONENT_FILE = /\.(vue|svelte)$/;

/** The environment variable in which `withRecords` hands its set-up to Metro's workers, as JSON. */
export const METRO_SETUP = "RECORD_MACRO_METRO";

/** Whether the target that webpack tells its loaders is a browser. */
export const isWebTarget = (target: unknown): boolean => target === "web" || target === "webworker";
