/** What follows the payload of a link, as in `#v2=…&embed&lang=zh&theme=dark`. */
export const addressOptions = () => new URLSearchParams(location.hash.split('&').slice(1).join('&'));

/** True if the page shows only a chart or a step-through. It then neither reads nor writes the browser's storage. */
export const isEmbedded = addressOptions().has('embed');
