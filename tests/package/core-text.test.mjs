import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { expect, test } from 'vitest';

const root = fileURLToPath(new URL('../..', import.meta.url));
const STRING = /"((?:[^"\\\n]|\\.)*)"/g;
const CHINESE = /\p{Script=Han}/u;

const filesIn = (folder) =>
  readdirSync(join(root, folder), { recursive: true })
    .filter((name) => /\.(cpp|hpp|inc)$/.test(name))
    .map((name) => join(folder, name).replaceAll('\\', '/'))
    .map((path) => ({ path, text: readFileSync(join(root, path), 'utf8') }));

const stringsIn = (text) => [...text.matchAll(STRING)].map((match) => match[1]);

const core = filesIn('core');
const sources = [...core.filter(({ path }) => !path.startsWith('core/text/')), ...filesIn('wasm/bindings')];

/** Pairs of key and wording. A wording may be several literals in a row. */
const phrasesOf = (language) =>
  core
    .filter(({ path }) => path === `core/text/${language}.cpp`)
    .flatMap(({ text }) => [...text.matchAll(/\{\s*"([^"]+)",((?:\s*"(?:[^"\\\n]|\\.)*")+)\s*\}/g)])
    .map(([, key, wording]) => [key, stringsIn(wording).join('')]);

const english = phrasesOf('en');
const chinese = phrasesOf('zh');
const keys = english.map(([key]) => key);

test('the languages have the same keys, each with the same gaps and as many lines', () => {
  const shapes = (phrases) =>
    Object.fromEntries(
      phrases.map(([key, wording]) => [
        key,
        { gaps: [...new Set(wording.match(/\{\d\}/g))].sort(), lines: wording.split('\\n').length },
      ]),
    );
  expect(keys.length).toBeGreaterThan(100);
  expect(shapes(chinese)).toEqual(shapes(english));
});

test('no key stands twice', () => {
  for (const phrases of [english, chinese]) {
    const seen = new Set();
    expect(phrases.filter(([key]) => seen.size === seen.add(key).size)).toEqual([]);
  }
});

test('every key that the source spells out has a phrase', () => {
  // A key is the whole first argument, or a branch of a conditional there.
  const spelled = sources
    .flatMap(({ text }) => [...text.matchAll(/\bsay(?:Lines)?\(((?:[^,(){};"]|"[^"]*"|\([^()]*\))*)[,)]/g)])
    .flatMap(([, argument]) => [...argument.matchAll(/(?:^|[?:])\s*"([^"]+)"\s*(?=:|$)/g)])
    .map((match) => match[1]);
  expect(spelled.length).toBeGreaterThan(100);
  expect(spelled.filter((key) => !keys.includes(key))).toEqual([]);
});

test('every phrase is used, by its key or by a stem that the source completes', () => {
  const literals = new Set(sources.flatMap(({ text }) => stringsIn(text)));
  const stems = [...literals].filter((literal) => /\w[.-]$/.test(literal));
  const isUsed = (key) => {
    const dot = key.lastIndexOf('.');
    return (
      literals.has(key) ||
      stems.some((stem) => key.startsWith(stem)) ||
      (literals.has(key.slice(0, dot)) && literals.has(key.slice(dot)))
    );
  };
  expect(keys.filter((key) => !isUsed(key))).toEqual([]);
});

test('Chinese stands only among the Chinese phrases', () => {
  const inModels = sources.filter(({ path }) => /^core\/(search|models\/\w+)\//.test(path));
  expect(inModels.filter(({ text }) => CHINESE.test(text)).map(({ path }) => path)).toEqual([]);
  expect(english.filter(([, wording]) => CHINESE.test(wording))).toEqual([]);
});
