import { strFromU8, strToU8, zlibSync } from 'fflate';
import { type Feature, type Instance, itemsOf, validate } from 'schedlab';
import * as v from 'valibot';
import { modelInfo } from '../../common/models.js';
import { notify } from '../../common/notices.js';
import { VIEWS } from '../../common/view.js';
import { phrases } from '../../text/phrases.js';
import { loadDraft } from '../state/loading.js';
import { StoredGiven, StoredOrder, StoredSettings } from '../state/schemas.js';
import { draftOf } from '../state/to-draft.js';
import { work } from '../state/work.js';
import { LinkedResults, resultsForLink, showLinkedResults } from './link-results.js';

const VERSION = 2;
const MOST_BYTES = 20e6;

const Payload = v.object({
  instance: v.unknown(),
  settings: StoredSettings,
  order: StoredOrder,
  given: StoredGiven,
  families: v.optional(v.array(v.string()), []),
  results: v.optional(LinkedResults),
});

function pack(text: string): string {
  const binary = strFromU8(zlibSync(strToU8(text), { level: 9 }), true);
  return btoa(binary).replaceAll('+', '-').replaceAll('/', '_').replaceAll('=', '');
}

async function unpack(packed: string): Promise<string> {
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

/** A link is of version 1 wherever the first release can open it. Of the others, that release says they are newer. */
function versionFor(instance: Instance): number {
  const { groups, features, itemFeatures } = modelInfo(instance.model);
  const uses = (holder: object, keys: Feature[]) => keys.some(({ name }) => name in holder);
  const isPlain = !uses(instance, features) && !itemsOf(instance).some((item) => uses(item, itemFeatures));
  return groups.includes('paper') && isPlain ? 1 : VERSION;
}

export function linkTo(instance: Instance): string {
  const { draft, settings, order, given } = work.peek();
  const families = draft.families.some(Boolean) ? draft.families : undefined;
  const payload = { instance, settings, order, given, families, results: resultsForLink() };
  return `${location.href.split('#')[0]}#v${versionFor(instance)}=${pack(JSON.stringify(payload))}`;
}

async function readLink(packed: string) {
  const payload = v.parse(Payload, JSON.parse(await unpack(packed)));
  const instance = payload.instance as Instance;
  const [error] = await validate(instance);
  if (error) throw error;
  if (typeof payload.order?.[0] === 'number' && payload.order.length !== itemsOf(instance).length)
    throw new RangeError('The order does not fit');
  return { ...payload, instance };
}

/** Mail programs escape characters such as `=`, some of them twice. */
function unescaped(fragment: string): string {
  return fragment.replace(/%(?:25)*([0-7][\da-f])/gi, (_, code) =>
    String.fromCharCode(Number.parseInt(code, 16)),
  );
}

export async function openLinkInAddress(): Promise<void> {
  const fragment = unescaped(location.hash.slice(1));
  if (['', ...VIEWS].includes(fragment)) return;
  // From here on the work is the person's own, and a reload must not put the link's back.
  history.replaceState(null, '', '#solve');
  const [, version, packed = ''] = /^v(\d+)=(.*)$/.exec(fragment) ?? [];
  if (Number(version) > VERSION) return notify(phrases.sharing.linkNewer, 'problem');
  const link = await readLink(packed).catch(() => null);
  if (!link) return notify(phrases.sharing.linkDamaged, 'problem');
  await loadDraft(draftOf(link.instance, link.families), {
    ...link.settings,
    order: link.order,
    given: link.given,
    keep: true,
  });
  if (link.results) await showLinkedResults(link.results);
}
