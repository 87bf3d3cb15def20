export const editors = {
  machines: 'Machines',
  stationName: (number: number) => `Machine ${number}, Name`,
  cell: (row: string, column: string) => `${row}, ${column}`,

  setups: 'Setup times',
  table: 'Setup table',
  tableFor: 'Setup table for',
  allMachines: 'All machines',
  otherMachines: 'All other machines',
  withOwnTable: (machine: string) => `${machine} (own table)`,
  usesCommonTable: 'It uses the common table.',
  noSetups: 'No setups here.',
  faultInTable: (table: string) => `There is a mistake in another table: ${table}.`,
  showTable: 'Show it',
  fromTo: 'From ↓ to →',
  atFirst: 'At the start',
  familyName: (number: number) => `Name of family ${number}`,
  changeover: (from: string, to: string) => `Setup from ${from} to ${to}`,
  firstSetup: (to: string) => `First setup for ${to}`,

  route: 'Route',
  routeOf: (job: string) => `Route of job ${job}`,
  routeHint:
    'Give each step its time on the machine that does it. With several times in a row, any one of those machines will do.',
  stepHint: (one: string, other: string) =>
    `A step is a machine and a time, as in “${one} 4”, or a choice, as in “${one} 4 / ${other} 6”.`,
  afterHint: 'Name the jobs that must be complete first, with commas between.',
  familyHint: 'Type a family’s name or number. The setup table’s headings name the families.',
  blankTime: {
    'no-visit': 'Leave a cell blank where a job makes no visit.',
    'cannot-run': 'Leave a cell blank where a machine cannot take the job.',
  },

  unknown: {
    job: (place: string, name: string) => `${place} names “${name}”, but no one job has that name or number.`,
    machine: (place: string, name: string) =>
      `${place} names “${name}”, but no one machine has that name or number.`,
    family: (place: string, name: string) =>
      `${place} names “${name}”, but no one family has that name or number.`,
  },
  notAStep: (place: string, machine: string) =>
    `${place} needs a machine and then a time, such as “${machine} 4”.`,
  adopt: (names: string) => `Add ${names}`,
};
