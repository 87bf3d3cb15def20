import { say } from '../../../common/language.js';
import { phrases } from '../../../text/phrases.js';
import { type Draft, machineName } from '../../state/draft.js';
import { namingsOf } from '../../state/names.js';
import { joinStep, splitStep } from '../../state/references.js';
import { grownTo } from '../../state/reshaping.js';
import { placed, remsFor, type Sheet, widthOf } from '../sheet.js';

/** One job's route: a row for each step, with its time under every machine that can take it. */
export function routeSheet(draft: Draft, job: number): Sheet {
  const { find, label } = namingsOf(draft)('machine');
  const cells = draft.rows[job]?.slice(1, 1 + draft.steps) ?? [];
  const steps = cells.map(splitStep);
  const names = draft.machines.map((_, machine) => machineName(draft, machine));
  const familyColumn = names.length + 1;
  const family =
    draft.setups.length > 0 ? [{ heading: say(phrases.grid.family), rems: 5, holdsText: true }] : [];
  const rems = remsFor(names, 3.5, 7, 1);
  const columns = [
    { heading: say(phrases.grid.step), rems: 3.5 },
    ...names.map((heading) => ({ heading, rems })),
    ...family,
  ];

  function rewritten(text: string, textAt: (column: number) => string | undefined): string {
    const step = splitStep(text);
    // The step's cell must stay readable, so a time cannot hold what separates its parts.
    const timeOn = (machine = Number.NaN) =>
      textAt(machine + 1)
        ?.replace(/[\s/|／｜[\]［］:：()（）]/g, '_')
        .replace(/^[-–—]$/, '');
    const kept = step.options.map((option) => ({
      ...option,
      time: timeOn(find(option.machine)) ?? option.time,
    }));
    const added = names.flatMap((_, machine) =>
      step.options.some((option) => find(option.machine) === machine)
        ? []
        : [{ machine: label(machine), time: timeOn(machine) ?? '' }],
    );
    return joinStep({
      options: [...kept, ...added].filter(({ time }) => time),
      family: textAt(familyColumn) ?? step.family,
    });
  }

  return {
    id: `route-${job}`,
    label: say(phrases.editors.route),
    rowCount: steps.length,
    columns,
    hasFixedHeads: true,
    text({ row, column }) {
      const { options = [], family = '' } = steps[row] ?? {};
      return column === familyColumn
        ? family
        : (options.find(({ machine }) => find(machine) === column - 1)?.time ?? '');
    },
    placeholder: ({ row, column }) => (column === 0 ? String(row + 1) : column === familyColumn ? '' : '–'),
    labelOf: ({ row, column }) =>
      say(phrases.editors.cell(phrases.grid.stepNumber(row + 1), columns[column]?.heading ?? '')),
    write(at, block) {
      const grown =
        at.column + widthOf(block) <= columns.length && grownTo(draft, [['step', at.row + block.length]]);
      if (!grown) return phrases.grid.doesNotFit;
      const textAt = placed(at, block);
      const row = grown.rows[job]?.map((text, column) =>
        block[column - 1 - at.row] ? rewritten(text, (source) => textAt(column - 1, source)) : text,
      );
      return { ...grown, rows: grown.rows.with(job, row ?? []) };
    },
    cellOf({ path = '' }) {
      const [, index, rest = ''] = /operations\[(\d+)\](.*)/.exec(path) ?? [];
      const row = [...cells.keys()].filter((at) => cells[at]?.trim())[Number(index)];
      if (row === undefined) return undefined;
      const option = steps[row]?.options[Number(/options\[(\d+)\]/.exec(rest)?.[1] ?? 0)];
      return { row, column: 1 + (find(option?.machine ?? '') ?? 0) };
    },
  };
}
