/** True for a key that belongs to an input method. Safari ends the composition first, and leaves only the code 229. */
export function isComposing(event: KeyboardEvent): boolean {
  return event.isComposing || event.keyCode === 229;
}
