import { textOf } from "../shared/paths";
import { type Outline, outlineOf } from "./outline";
import { identityAt, stampOf } from "./stamps";

export interface FileOutline extends Outline {
  /** The file's identity when this was read. */
  identity: string;
}

/** The outlines of a program's files. Each is read once for each state of its file. */
export class Outlines {
  private readonly known = new Map<string, FileOutline>();

  /** As the file is now. */
  read(file: string): FileOutline {
    const known = this.known.get(file);
    if (known && known.identity === identityAt(file)) return known;
    const outline = { identity: stampOf(file, Date.now()), ...outlineOf(file, textOf(file)) };
    this.known.set(file, outline);
    return outline;
  }

  /** As the file was when it was last read. */
  of(file: string): FileOutline {
    return this.known.get(file) ?? this.read(file);
  }
}
