import {
  codeOf,
  reasonOf
} from "./chunk-ESX2C5VT.js";

// src/run/disk/errors.ts
var plainReasons = {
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
  EROFS: "the file system is read-only"
};
function plainReason(error) {
  const isSystemError = error instanceof Error && "syscall" in error;
  return plainReasons[codeOf(error) ?? ""] ?? (isSystemError ? `${codeOf(error)}` : reasonOf(error));
}

// src/run/disk/signals.ts
var signals = ["SIGINT", "SIGTERM", "SIGHUP"];
var isHeld = false;
function release() {
  isHeld = false;
  for (const signal of signals) process.off(signal, stop);
}
function stop(signal) {
  release();
  if (process.listenerCount(signal) === 0) process.kill(process.pid, signal);
}
function uninterrupted(step) {
  if (!isHeld) for (const signal of signals) process.on(signal, stop);
  isHeld = true;
  try {
    step();
  } finally {
    setImmediate(() => setImmediate(release));
  }
}

export {
  plainReason,
  uninterrupted
};
