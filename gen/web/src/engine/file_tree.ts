// The files that the program sees, and those that it leaves.
import { Directory, File, type Inode, OpenFile } from "@bjorn3/browser_wasi_shim";
import type { Bytes, Files } from "../bytes";

declare const FileReaderSync: new () => { readAsArrayBuffer(blob: Blob): ArrayBuffer };

class OpenBlob extends OpenFile {
  constructor(private readonly source: BlobFile) {
    super(source);
  }

  override fd_read(size: number) {
    const start = Number(this.file_pos);
    const part = this.source.blob.slice(start, start + size);
    this.file_pos += BigInt(part.size);
    return { ret: 0, data: new Uint8Array(new FileReaderSync().readAsArrayBuffer(part)) };
  }
}

/** Read on demand, so that the program can refuse a huge file by its size alone. */
class BlobFile extends File {
  constructor(readonly blob: Blob) {
    super([]);
  }

  override get size(): bigint {
    return BigInt(this.blob.size);
  }

  override path_open() {
    return { ret: 0, fd_obj: new OpenBlob(this) };
  }
}

export function treeOf(files: Files): Map<string, Inode> {
  const root = new Map<string, Inode>();
  for (const [path, blob] of files) {
    const steps = path.split("/");
    const name = steps.pop() ?? "";
    let folder = root;
    for (const step of steps) {
      const known = folder.get(step);
      const inner = known instanceof Directory ? known : new Directory([]);
      folder.set(step, inner);
      folder = inner.contents;
    }
    folder.set(name, new BlobFile(blob));
  }
  return root;
}

export function* filesOf(folder: Map<string, Inode>, prefix = ""): Generator<[string, Bytes]> {
  for (const [name, entry] of folder) {
    if (entry instanceof Directory) yield* filesOf(entry.contents, `${prefix}${name}/`);
    else if (entry instanceof File) yield [prefix + name, entry.data as Bytes];
  }
}
