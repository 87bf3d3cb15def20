import type { Text } from 'schedlab';
import type { Messages } from '../../common/language.js';

export const messages = {
  grid: { en: 'Data of the instance', zh: '算例数据' },
  name: { en: 'Name', zh: '名称' },
  cell: (item: Text, number: number, column: Text) => ({
    en: `${item.en} ${number}, ${column.en}`,
    zh: `${item.zh} ${number}，${column.zh}`,
  }),
  machineName: (number: number) => ({ en: `Name of machine ${number}`, zh: `机器 ${number} 的名称` }),
  machine: { en: 'Machine', zh: '机器' },
  add: (thing: Text) => ({ en: `Add a ${thing.en.toLowerCase()}`, zh: `添加${thing.zh}` }),
  remove: (thing: Text, first: number, last: number) => {
    const range = first === last ? first : `${first}–${last}`;
    return { en: `Remove ${thing.en.toLowerCase()} ${range}`, zh: `删除${thing.zh} ${range}` };
  },
  listHint: {
    en: 'Separate a batch’s times with spaces. A learning index can be typed as a rate, such as 80%.',
    zh: '同一批的加工时间用空格分隔。学习因子也可以输入为学习率，如 80%。',
  },
  moreErrors: (count: number) => ({ en: `${count} more to correct.`, zh: `另有 ${count} 处需要改正。` }),
  doesNotFit: {
    en: 'The pasted block has more rows or columns than fit here. Paste it further left, or copy fewer cells.',
    zh: '粘贴的内容行数或列数过多，这里放不下。请粘贴到更靠左的位置，或少复制一些单元格。',
  },
  goToCell: { en: 'Go to the cell', zh: '转到该单元格' },
} satisfies Messages;
