export const steps = { listSeparator: ', ' };
