import { type Outline, outlineOf } from "../disk/outline";
import { identityAt, stampOf } from "../disk/stamps";
import { textOf } from "../paths";

export interface Scanned extends Outline {
  /** The file's identity when this was read. */
  identity: string;
}

/** The outlines of a project's own files. Each is read once for each state of its file. */
export class Outlines {
  private readonly known = new Map<string, Scanned>();

  /** As the file is now. */
  read(file: string): Scanned {
    const known = this.known.get(file);
    if (known && known.identity === identityAt(file)) return known;
    const identity = stampOf(file, Date.now());
    const scanned = { identity, ...outlineOf(file, textOf(file)) };
    this.known.set(file, scanned);
    return scanned;
  }

  /** As the file was when it was last read. */
  of(file: string): Scanned {
    return this.known.get(file) ?? this.read(file);
  }
}
