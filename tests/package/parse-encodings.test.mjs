import { parse, readings } from 'schedlab';
import { expect, test } from 'vitest';
import { encoded, parseOne, refusalOf } from './parsing.mjs';

const tableOf = (corner, [first, second, ...names]) =>
  `${corner},${first},${second}\n${names.map((name, at) => `${name},${at + 4},9`).join('\n')}`;

test.each([
  ['euc-kr', '작업', ['절단', '조립', '의자', '책상']],
  ['euc-kr', 'job', ['M1', 'M2', '셔츠', '코트', '바지']],
  ['shift_jis', 'ジョブ', ['切断', '組立', 'シャツ', 'コート']],
  ['shift_jis', 'job', ['旋盤', '研磨', '歯車', '部品']],
  ['euc-jp', '製品', ['切断', '組立', 'いす', 'テーブル']],
  ['windows-1251', 'Работа', ['Резка', 'Сборка', 'Стол', 'Стул']],
  ['windows-1251', 'job', ['M1', 'M2', 'Вал', 'Корпус']],
  ['koi8-r', 'Деталь', ['Резка', 'Сборка', 'Стол', 'Стул']],
  ['big5', '工件', ['車床', '銑床', '齒輪', '軸']],
  ['big5', 'job', ['裁剪', '縫製', '襯衫', '外套']],
  ['gbk', 'job', ['裁剪', '缝制', '衬衫', '外套']],
  ['windows-1252', 'job', ['Découpe', 'Fräsen', 'Café', 'Größe']],
  ['windows-1250', 'Zadanie', ['Cięcie', 'Montaż', 'Stół', 'Krzesło']],
  ['windows-1254', 'job', ['Kesim', 'Dikiş', 'Gömlek', 'Çanta', 'Kaşık']],
  ['windows-1253', 'job', ['Κοπή', 'Ραφή', 'Τραπέζι', 'Καρέκλα']],
])(
  '%s under "%s" is read rightly or is a question, and the right names are offered',
  async (encoding, corner, names) => {
    const text = tableOf(corner, names);
    const [bytes, instance] = [encoded(text, encoding), await parseOne(text)];
    expect(await parseOne(bytes, { encoding })).toEqual(instance);
    const outcome = await parse(bytes).catch((error) => error);
    if (corner === 'job' && /^(windows-1254|euc-kr)$/.test(encoding) && outcome.path)
      expect(outcome.path).toBe('encoding');
    else expect(outcome).toEqual([instance]);
    const reading = (await readings(bytes)).find(({ instances }) => instances[0].jobs[0].name === names[2]);
    expect(reading.instances).toEqual([instance]);
  },
);

test('one short name that fits several encodings is a question that shows each spelling', async () => {
  const bytes = encoded('job,M1,M2\n갑,5,3\nB,4,6', 'euc-kr');
  const error = await refusalOf(bytes);
  expect(error.path).toBe('encoding');
  expect(error.message).toContain('euc-kr (갑)');
  expect((await readings(bytes)).some(({ text }) => text.zh.includes('갑'))).toBe(true);
});
