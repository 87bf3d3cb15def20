/** True for a key that belongs to an input method. Safari ends the composition first, and leaves only the code 229. */
export function isComposing(event: KeyboardEvent): boolean {
  return event.isComposing || event.keyCode === 229;
}

/** True for a key that a text field, a list or an open dialog needs for itself. */
export function isTyping({ target }: KeyboardEvent): boolean {
  return target instanceof Element && Boolean(target.closest('input[type="text"], textarea, select, dialog'));
}
