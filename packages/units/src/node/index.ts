export { fileError } from "./file-error.js";
export { readPortable, readPortableBytes, writePortable } from "./files.js";
export { cacheFolder, makeFolder } from "./folders.js";
export { readFileBytes, readTextFile, unpackBytes } from "./read-file.js";
export { writeFileAtomic } from "./write-atomic.js";
