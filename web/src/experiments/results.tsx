import { useMemo } from 'preact/hooks';
import type { ExperimentRow, Text } from 'schedlab';
import { download } from '../common/download.js';
import { say } from '../common/language.js';
import { Menu } from '../common/menu.js';
import { modelInfo } from '../common/models.js';
import { Legend, Plot } from '../common/plot-parts.js';
import { pngOf } from '../common/png.js';
import { phrases } from '../text/phrases.js';
import { type Drawings, drawingsOf } from './drawings.js';
import type { Panel, Spec } from './experiment.js';
import { caseFields, linesOf } from './lines.js';
import { PanelTable } from './panel-table.js';
import { plotSvg } from './plot-file.js';

/** What the figures leave out. */
function Caveats({ spec, rows, panels }: Pick<Props, 'spec' | 'rows' | 'panels'>) {
  const caveats = modelInfo(spec.model).solvers.flatMap(({ id, name, condition }) => {
    const refusal = rows.find((row) => row.solver === id && row.refusal)?.refusal;
    if (!refusal) return [];
    return condition ? phrases.experiments.needs(name, condition) : refusal;
  });
  if (panels.some(({ hasGaps }) => hasGaps) && rows.some(({ runs }) => runs.some(({ gap }) => gap === null)))
    caveats.push(phrases.experiments.zeroBest);
  if (caveats.length === 0) return null;
  return (
    <div class="hint">
      {caveats.map((text) => (
        <p key={text.en}>{say(text)}</p>
      ))}
    </div>
  );
}

function Plots({ plots, legend }: Drawings) {
  return (
    <div class="stack">
      {legend.length > 1 && (
        <div class="plot">
          <Legend series={legend} />
        </div>
      )}
      <div class="panel-plots">
        {plots.map((plot) => (
          <Plot key={plot.label} {...plot} />
        ))}
      </div>
    </div>
  );
}

interface Props {
  /** Names the exported files. */
  id: string;
  /** What an exported plot says of its experiment. */
  about: Text[];
  spec: Spec;
  rows: ExperimentRow[];
  panels: Panel[];
  across?: string;
  /** Options that get no column. */
  fixed?: string[];
}

export function Results(props: Props) {
  return useMemo(() => <Panels {...props} />, [props.spec, props.rows]);
}

function Panels({ id, about, spec, rows, panels, across, fixed }: Props) {
  const lines = linesOf(spec, rows, fixed);
  const fields = caseFields(spec, lines);
  if (lines.length === 0) return null;

  function exportsOf(panel: Panel, drawings: Drawings) {
    const name = `${id}-${panels.indexOf(panel) + 1}`;
    const method = [phrases.experiments.plotKey(spec.samples, spec.seed ?? 1), panel.note ?? []].flat();
    const notes = [about.map(say).join(' · '), method.map(say).join(' ')];
    const svg = () => plotSvg(drawings, say(panel.title), notes);
    return [
      { label: 'SVG', action: () => download(`${name}.svg`, svg()) },
      { label: 'PNG', action: async () => download(`${name}.png`, await pngOf(svg())) },
    ];
  }

  return (
    <>
      {panels.map((panel) => {
        const drawings = panel.plot && rows.length > 0 && drawingsOf(panel, lines, fields, across);
        return (
          <section key={panel.title.en} class="card stack panel" data-narrow={panel.columns.length === 1}>
            <div class="card-head">
              <h3>{say(panel.title)}</h3>
              {drawings && (
                <div class="screen-only">
                  <Menu
                    label={say(phrases.experiments.exportPlot)}
                    icon="download"
                    align="end"
                    items={exportsOf(panel, drawings)}
                  />
                </div>
              )}
            </div>
            <PanelTable panel={panel} lines={lines} fields={fields} />
            {drawings && <Plots {...drawings} />}
          </section>
        );
      })}
      <Caveats spec={spec} rows={rows} panels={panels} />
    </>
  );
}
