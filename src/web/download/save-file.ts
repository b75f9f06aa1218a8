/** Long enough for the browser to have begun saving. */
const KEEP_FILE_MS = 60_000;
const LONGEST_STEM = 80;

/** `Smith kitchen-plan.pdf`: the file's own name after those of what it belongs to, less what a file system refuses. */
export function fileName(owners: readonly (string | undefined)[], name: string): string {
  const clean = (owner = ''): string => owner.replace(/[\\/:*?"<>|\p{C}\s]+/gu, ' ').replace(/^[. ]+|[. ]+$/g, '');
  const stem = [...[...new Set(owners.map(clean))].filter(Boolean).join('-')].slice(0, LONGEST_STEM).join('');
  return stem ? `${stem}-${name}` : name;
}

export function saveFile(name: string, content: Uint8Array | string): void {
  const link = document.createElement('a');
  link.href = URL.createObjectURL(new Blob([content as BlobPart], { type: 'application/octet-stream' }));
  link.download = name;
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), KEEP_FILE_MS);
}
