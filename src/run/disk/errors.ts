import { codeOf, reasonOf } from "../../support/messages.js";

const plainReasons: Record<string, string> = {
  EACCES: "permission denied",
  EBADF: "it is not open for writing",
  EDQUOT: "the disk quota is used up",
  EEXIST: "a part of its path is a file, not a folder",
  EFBIG: "the file would be larger than the system allows",
  EIO: "the device reports an error",
  EISDIR: "it is a folder",
  ELOOP: "its symbolic links form a loop",
  ENAMETOOLONG: "its name is too long",
  ENOENT: "no such file",
  ENOSPC: "the disk is full",
  ENOTDIR: "a part of its path is a file, not a folder",
  EPERM: "permission denied",
  EPIPE: "its reader has closed it",
  EROFS: "the file system is read-only",
};

/** A system error in plain words. Node's own message would name the real path, which may be outside the boundary. */
export function plainReason(error: unknown): string {
  const isSystemError = error instanceof Error && "syscall" in error;
  return plainReasons[codeOf(error) ?? ""] ?? (isSystemError ? `${codeOf(error)}` : reasonOf(error));
}
