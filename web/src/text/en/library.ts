export const library = {
  title: 'My instances',
  hint: 'Whatever you change is saved here, in this browser only. Use Export or Share to keep a copy elsewhere.',
  rename: (name: string) => `Rename ${name}`,
  duplicate: (name: string) => `Duplicate ${name}`,
  delete: (name: string) => `Delete ${name}`,
  restore: 'Undo delete',
  newName: 'New name',
  notSaved: 'Not saved',
  copyOf: (name: string) => `${name} (copy)`,
  stillThere: (name: string) => `“${name}” is kept in My instances.`,
  keptBoth:
    'Another tab changed this instance at the same time. Both versions are in My instances; this is the copy.',
};
