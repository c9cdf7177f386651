export { fileError } from "./file-error.js";
export { readPortable, readPortableBytes, readTextFile, writePortable } from "./files.js";
export { writeFileAtomic } from "./write-atomic.js";
