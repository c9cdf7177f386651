export { fileError } from "./file-error.js";
export { readPortable, readPortableBytes, writePortable } from "./files.js";
/** @internal */
export { cacheFolder, makeFolder } from "./folders.js";
export { readFileBytes, readTextFile } from "./read-file.js";
/** @internal */
export { unpackBytes } from "./read-file.js";
export { writeFileAtomic } from "./write-atomic.js";
