export const common = {
  close: 'Close',
  add: (thing: string) => `Add: ${thing}`,
  remove: (thing: string) => `Remove: ${thing}`,
  unexpected: (cause: string) => `Something went wrong (${cause}). Try again, or reload the page.`,
  printedPart: (printed: number, all: number) =>
    `Only the first ${printed} of ${all} rows are printed. Export has them all.`,
  storageBlocked:
    'This browser blocks storage, so your work will not survive a reload. Use Share or Export to keep it.',
  storageFull:
    'Browser storage is full, so your latest changes will not survive a reload. Use Export to keep them.',
  storageDamaged: 'Work saved in this browser was damaged and could not be restored.',
  storageNewer:
    'Work in this browser was saved by a newer SchedLab. It is left as it is, and changes made here are not saved.',
};
