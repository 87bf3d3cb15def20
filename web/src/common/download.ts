const TYPES: Record<string, string> = {
  csv: 'text/csv',
  html: 'text/html',
  json: 'application/json',
  svg: 'image/svg+xml',
};

/** Saves a file. Its type comes from the name's extension. */
export function download(fileName: string, content: string | Blob): void {
  const extension = fileName.slice(fileName.lastIndexOf('.') + 1);
  // Without a byte order mark, Excel misreads Chinese in a CSV file.
  const needsMark = extension === 'csv' && typeof content === 'string' && !content.startsWith('\ufeff');
  const blob = new Blob([needsMark ? '\ufeff' : '', content], { type: TYPES[extension] ?? '' });
  const link = document.createElement('a');
  link.href = URL.createObjectURL(blob);
  link.download = fileName;
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), 60_000);
}
