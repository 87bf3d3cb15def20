export const grid = {
  grid: 'Data of the instance',
  tools: 'Rows and columns',
  name: 'Name',
  cell: (item: string, number: number, column: string) => `${item} ${number}, ${column}`,
  machineName: (number: number) => `Name of machine ${number}`,
  machine: 'Machine',
  station: 'Station',
  family: 'Family',
  step: 'Step',
  stepNumber: (number: number) => `Step ${number}`,
  time: 'Time',
  fillIn: 'Fill in the marked cells, or paste from a spreadsheet.',
  isBlank: (place: string) => `${place} is blank. Fill it in.`,
  add: (thing: string) => `Add a ${thing.toLowerCase()}`,
  remove: (thing: string, first: number, last: number) => {
    const range = first === last ? first : `${first}–${last}`;
    return `Remove ${thing.toLowerCase()} ${range}`;
  },
  listHint: 'Separate a batch’s times with spaces. A learning index can be typed as a rate, such as 80%.',
  moreErrors: (count: number) => `${count} more to correct.`,
  doesNotFit:
    'The pasted block has more rows or columns than fit here. Paste it further left, or copy fewer cells.',
  noSuchColumn: (heading: string) => `This model has no column for “${heading}”. Nothing was pasted.`,
  goToCell: 'Go to the cell',
};
