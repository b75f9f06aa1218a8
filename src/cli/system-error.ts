/** Output that could not be written. Its message is meant for the user. */
export class WriteError extends Error {
  override readonly name = 'WriteError';
}

const CAUSES: Readonly<Record<string, string>> = {
  EACCES: 'permission is denied',
  EBUSY: 'a file is open in another program',
  EDQUOT: 'the disk quota is used up',
  EEXIST: 'a file is in the way',
  EFBIG: 'a file is larger than the system allows',
  EIO: 'the disk reported an error',
  EISDIR: 'it is a folder, not a file',
  ELOOP: 'its links go round in a circle',
  ENAMETOOLONG: 'the name is too long',
  ENOENT: 'there is no such file or folder',
  ENOSPC: 'the disk is full',
  ENOTDIR: 'a file stands where a folder is needed',
  EPERM: 'the system does not permit it',
  EROFS: 'the disk is read-only',
};

export function isSystemError(error: unknown): error is NodeJS.ErrnoException {
  return error instanceof Error && 'syscall' in error;
}

/** Why the operating system refused, in words that follow a colon. Any other error is passed on. */
export function systemCause(error: unknown): string {
  if (!isSystemError(error)) throw error;
  return CAUSES[error.code ?? ''] ?? error.message;
}
