import { withEngine } from '../engine/shared.js';
import { SchedlabError } from '../errors.js';
import { conform, isRecord } from '../instance/conform.js';
import { unknownName } from '../instance/nearest.js';
import { checkVersion } from '../instance/shape.js';
import { snapshot } from '../instance/snapshot.js';
import type { Instance } from '../types/instance.js';
import type { ParseOptions } from '../types/parse.js';
import { checkTextSize, decode, startsWith, tidied } from './decode.js';
import { readDelimited } from './delimited.js';
import { detect } from './detect.js';
import type { Draft, Reading } from './draft.js';
import { checkKeysDiffer, readJson } from './json.js';
import { parseOptions } from './options.js';
import { readOrlibFlowShop, readOrlibTardiness } from './orlib.js';
import { checkBytes, noData, placed, refusal } from './refusal.js';
import { otherModel, readTable } from './table/read.js';
import { readTaillard } from './taillard.js';
import { readXlsx } from './xlsx.js';

const BENCHMARK_READERS = {
  taillard: readTaillard,
  'orlib-flow-shop': readOrlibFlowShop,
  'orlib-tardiness': readOrlibTardiness,
};

/** The draft's fields, with the model and the parameters that the options give. */
function withOptions(fields: Record<string, unknown>, { engine, options }: Reading): Record<string, unknown> {
  checkVersion(fields.version);
  const model = engine.model(fields.model ?? options.model);
  if (options.model && options.model !== model.id) throw otherModel(model.id, options.model);
  const known = model.parameters.map(({ name }) => name);
  const given = Object.entries(options.parameters ?? {}).filter(([, value]) => value !== undefined);
  for (const [name] of given) if (!known.includes(name)) throw unknownName(name, known, `parameters.${name}`);
  return { model: model.id, ...fields, ...Object.fromEntries(given) };
}

function checked({ value, placeOf }: Draft, reading: Reading): Instance {
  const { engine, options } = reading;
  const hasOptions = isRecord(value) && (options.model || (options.parameters && value.model));
  const fields = hasOptions ? withOptions(value, reading) : value;
  const [problem] = engine.validate(fields);
  if (problem) {
    const keys = problem.path?.match(/[^.[\]]+/g) ?? [];
    const isFromOptions = options.parameters?.[problem.path ?? ''] !== undefined;
    throw placed(problem, isFromOptions ? undefined : placeOf(keys));
  }
  const { version: _, ...instance } = fields as Instance;
  return instance;
}

function checkedAll(drafts: Draft[], reading: Reading): Instance[] {
  if (drafts.length === 0) throw noData();
  return drafts.map((draft, at) => {
    try {
      return checked(draft, reading);
    } catch (error) {
      if (drafts.length === 1 || !(error instanceof SchedlabError)) throw error;
      const text = {
        en: `Instance ${at + 1}: ${error.text.en}`,
        zh: `第 ${at + 1} 个算例：${error.text.zh}`,
      };
      throw new SchedlabError(error.code, text, error);
    }
  });
}

/** A zip archive, or the container of xls and of protected workbooks. */
function isWorkbook(bytes: Uint8Array): boolean {
  return startsWith(bytes, 0x50, 0x4b, 3, 4) || startsWith(bytes, 0xd0, 0xcf, 0x11, 0xe0);
}

async function read(input: string | Uint8Array, reading: Reading): Promise<Instance[]> {
  const { options, limits } = reading;
  if (typeof input !== 'string' && (options.format ? options.format === 'xlsx' : isWorkbook(input))) {
    return checkedAll([readTable(await readXlsx(input, limits), reading)], reading);
  }
  const text = tidied(typeof input === 'string' ? input : decode(input, options.encoding));
  const format = options.format ?? detect(text, options);
  if (format === 'xlsx' || text.startsWith('PK\x03\x04')) {
    throw refusal({
      en: 'An xlsx workbook is not text. Pass its bytes as a Uint8Array.',
      zh: 'xlsx 工作簿不是文本。请以 Uint8Array 传入其字节。',
    });
  }
  if (format === 'csv') {
    const { rows, delimiter } = readDelimited(text, limits);
    return checkedAll([readTable(rows, reading, delimiter)], reading);
  }
  if (format !== 'json') return checkedAll(BENCHMARK_READERS[format](text, reading), reading);
  const instances = checkedAll(readJson(text), reading);
  checkKeysDiffer(text);
  return instances;
}

/** The input, safe from later changes, if it is of a kind and a size that can be read. */
function accepted(input: unknown): string | Uint8Array {
  if (typeof input === 'string') {
    checkTextSize(input);
    return input;
  }
  const view = input instanceof ArrayBuffer ? new Uint8Array(input) : input;
  if (!ArrayBuffer.isView(view)) {
    throw refusal({
      en: 'The input must be a string or a Uint8Array.',
      zh: '输入必须是字符串或 Uint8Array。',
    });
  }
  checkBytes(view.byteLength);
  return new Uint8Array(view.buffer, view.byteOffset, view.byteLength).slice();
}

/** The instances in a file or a text. Each one is valid. */
export async function parse(input: string | Uint8Array, options: ParseOptions = {}): Promise<Instance[]> {
  const given = snapshot(conform(parseOptions, options, 'options')) as ParseOptions;
  const copy = accepted(input);
  return withEngine((engine) => read(copy, { engine, limits: engine.limits, options: given }));
}
