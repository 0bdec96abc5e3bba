import type { ComponentChildren, JSX } from 'preact';
import { useEffect, useRef, useState } from 'preact/hooks';
import { Button } from '../../parts/button';
import { Counts } from '../../parts/layout';
import { draw } from './draw';
import { FIRST_ROWS, showValue, type Figure } from './figures';

interface Props {
  figure: Figure;
  /** Said in place of a chart that would be blank. */
  empty: string;
  wide?: boolean;
  children?: ComponentChildren;
}

export function ChartCard({ figure, empty, wide = false, children }: Props): JSX.Element {
  const blank = !figure.series.some(({ values }) => values.some(Boolean));
  return (
    <section class={wide ? 'card wide' : 'card'} aria-label={figure.title}>
      <div class="spread">
        <div>
          <h2>{figure.title}</h2>
          <small>{figure.caption}</small>
        </div>
        {children}
      </div>
      {blank ? <p class="loading">{empty}</p> : <Drawn figure={figure} />}
    </section>
  );
}

function Drawn({ figure }: { figure: Figure }): JSX.Element {
  const { title, shape, unit, axis, labels, series, mark } = figure;
  const canvas = useRef<HTMLCanvasElement>(null);
  const [all, setAll] = useState(false);
  const long = figure.firstAre !== undefined && labels.length > FIRST_ROWS;
  const count = long && !all ? FIRST_ROWS : labels.length;
  const drawn = {
    ...figure,
    labels: labels.slice(0, count),
    series: series.map((one) => ({ ...one, values: one.values.slice(0, count) })),
  };
  useEffect(() => (canvas.current ? draw(canvas.current, drawn) : undefined), [JSON.stringify(drawn)]);
  const height = shape === 'rows' ? 70 + count * (12 + 12 * series.length) : shape === 'lines' ? 280 : 190;
  return (
    <>
      <div class="chart" style={{ height }}>
        <canvas ref={canvas} role="img" aria-label={`${title}, as a chart. Its numbers follow in a table.`} />
      </div>
      {long && (
        <div class="buttons">
          {!all && (
            <span class="quiet">
              These are the {FIRST_ROWS} labs {figure.firstAre}.
            </span>
          )}
          <Button look="link" onPress={() => setAll(!all)}>
            {all ? `Show only the first ${FIRST_ROWS}` : `Show all ${labels.length}`}
          </Button>
        </div>
      )}
      <details>
        <summary>Show the numbers</summary>
        <Counts
          label={title}
          headings={[axis, ...series.map(({ name }) => name)]}
          rows={labels.map((label, index) => [
            index === mark?.index ? `${label} (${mark.text.toLowerCase()})` : label,
            ...series.map(({ values }) => showValue(values[index] ?? null, unit)),
          ])}
        />
      </details>
    </>
  );
}
