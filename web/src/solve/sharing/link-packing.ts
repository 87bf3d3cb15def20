import { strFromU8, strToU8, zlibSync } from 'fflate';

const MOST_BYTES = 20e6;

export function pack(text: string): string {
  const binary = strFromU8(zlibSync(strToU8(text), { level: 9 }), true);
  return btoa(binary).replaceAll('+', '-').replaceAll('/', '_').replaceAll('=', '');
}

export async function unpack(packed: string): Promise<string> {
  const bytes = strToU8(atob(packed.replaceAll('-', '+').replaceAll('_', '/')), true);
  let size = 0;
  const limit = new TransformStream({
    transform(chunk: Uint8Array, stream) {
      size += chunk.length;
      if (size > MOST_BYTES) throw new RangeError('The link unpacks to too much');
      stream.enqueue(chunk);
    },
  });
  // Unlike fflate, the browser verifies the checksum, so a changed character cannot pass for another instance.
  const inflated = new Blob([bytes]).stream().pipeThrough(new DecompressionStream('deflate'));
  return new Response(inflated.pipeThrough(limit)).text();
}
