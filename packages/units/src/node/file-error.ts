import { InputError } from "../input-error.js";

const FAULTS: Record<string, string> = {
  ENOENT: "there is no such file or folder",
  EACCES: "permission is denied",
  EPERM: "permission is denied",
  EROFS: "the file system is read-only",
  EISDIR: "it is a folder",
  ENOTDIR: "part of the path is a file, not a folder",
  EEXIST: "part of the path is a file, not a folder",
  ENAMETOOLONG: "the name is too long",
  ELOOP: "its symbolic links form a loop",
  ESPIPE: "it is a pipe, not a file",
  ENOSPC: "the disk is full",
  EDQUOT: "the disk quota is used up",
  ERR_FS_FILE_TOO_LARGE: "it is larger than 2 GB",
};

/** A file-system fault that the user can mend, as one clear line. Other errors pass unchanged. */
export function fileError(error: unknown, action: "read" | "write", file: string): unknown {
  const fault = FAULTS[(error as NodeJS.ErrnoException | undefined)?.code ?? ""];
  if (fault === undefined) return error;
  const remedy = action === "read" ? "Check the path." : "Choose another place.";
  return new InputError(`Cannot ${action} it: ${fault}. ${remedy}`, { file, cause: error });
}
