export const lecture = {
  projector: 'Projector mode',
  shareAs: 'Share as',
  forms: {
    page: 'A link to the whole page',
    bare: 'A link to this picture alone, for slides',
    iframe: 'The same as HTML, to embed in a course page',
  },
  copyCode: 'Copy HTML',
  caption: (method: string, objective: string, value: string) => `${method} · ${objective} ${value}`,
  openWhole: 'Open in SchedLab',
};
