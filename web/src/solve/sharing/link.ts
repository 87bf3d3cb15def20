import { type Feature, type Instance, itemsOf, validate } from 'schedlab';
import * as v from 'valibot';
import { isEmbedded } from '../../common/embedding.js';
import { linkedViews } from '../../common/linked-views.js';
import { modelInfo } from '../../common/models.js';
import { notify } from '../../common/notices.js';
import { VIEWS, type View, view } from '../../common/view.js';
import { phrases } from '../../text/phrases.js';
import { loadDraft } from '../state/loading.js';
import { StoredGiven, StoredOrder, StoredSettings } from '../state/schemas.js';
import { draftOf } from '../state/to-draft.js';
import { work } from '../state/work.js';
import { pack, unpack } from './link-packing.js';
import { LinkedResults, resultsForLink, showLinkedResults } from './link-results.js';

const VERSION = 2;

const Payload = v.object({
  instance: v.unknown(),
  settings: StoredSettings,
  order: StoredOrder,
  given: StoredGiven,
  families: v.optional(v.array(v.string()), []),
  results: v.optional(LinkedResults),
});

const ViewPayload = v.object({ view: v.picklist(VIEWS), state: v.unknown() });

/** A link is of version 1 wherever the first release can open it. Of the others, that release says they are newer. */
function versionFor(instance: Instance): number {
  const { groups, features, itemFeatures } = modelInfo(instance.model);
  const uses = (holder: object, keys: Feature[]) => keys.some(({ name }) => name in holder);
  const isPlain = !uses(instance, features) && !itemsOf(instance).some((item) => uses(item, itemFeatures));
  return groups.includes('paper') && isPlain ? 1 : VERSION;
}

function linkWith(version: number, payload: object): string {
  return `${location.href.split('#')[0]}#v${version}=${pack(JSON.stringify(payload))}`;
}

export function linkTo(instance: Instance, chartOnly = false): string {
  const { draft, settings, order, given } = work.peek();
  const families = draft.families.some(Boolean) ? draft.families : undefined;
  const results = resultsForLink(chartOnly);
  return linkWith(versionFor(instance), { instance, settings, order, given, families, results });
}

export function linkToView(name: View): string {
  return linkWith(VERSION, { view: name, state: linkedViews.get(name)?.read() });
}

/** From here on the work is the person's own, and a reload must not put the link's back. */
function leaveLinkFor(name: View): void {
  if (!isEmbedded) history.replaceState(null, '', `#${name}`);
  view.value = name;
}

async function openView(payload: unknown): Promise<void> {
  const { view: name, state } = v.parse(ViewPayload, payload);
  const linked = linkedViews.get(name);
  if (!linked) throw new RangeError('The view takes no links');
  await linked.open(v.parse(linked.schema, state));
  leaveLinkFor(name);
}

async function openWork(payload: unknown): Promise<void> {
  const { settings, order, given, families, results, ...rest } = v.parse(Payload, payload);
  const instance = rest.instance as Instance;
  const [error] = await validate(instance);
  if (error) throw error;
  if (typeof order?.[0] === 'number' && order.length !== itemsOf(instance).length)
    throw new RangeError('The order does not fit');
  leaveLinkFor('solve');
  await loadDraft(draftOf(instance, families), { ...settings, order, given, keep: true });
  if (results) await showLinkedResults(results);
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
  leaveLinkFor(view.peek());
  const [, version, packed = ''] = /^v(\d+)=([^&]*)/.exec(fragment) ?? [];
  if (Number(version) > VERSION) return notify(phrases.sharing.linkNewer, 'problem');
  try {
    const payload = JSON.parse(await unpack(packed));
    await ('view' in payload ? openView(payload) : openWork(payload));
  } catch {
    notify(phrases.sharing.linkDamaged, 'problem');
  }
}
