import { createMacro } from "babel-plugin-macros";
import { settingsFrom } from "../options";
import * as uncompiled from "../public";
import { expandOnce } from "./shared/babel";

const macro: object = createMacro(
  ({ babel, state, config, source }) => {
    // Another macro may have moved or copied our calls since Babel last looked.
    if (!("recordMacro" in state.file.metadata)) state.file.path.scope.crawl();
    expandOnce(babel, state.file, settingsFrom(config), source);
    return { keepImports: true }; // The expansion has dealt with them.
  },
  { configName: "record" },
) as object;

// Code that was never compiled reaches the same module through `require`, and gets the set-up error.
export = Object.assign(macro, { ...uncompiled }) as object;
