import type { DiagramTable } from '../../diagrams/diagram';
import { curvesOf } from '../../diagrams/tune/curves';
import { adviceCatalogue, tuneCatalogue } from '../../i18n/catalogues';
import { useMessages } from '../../i18n/react';
import { humanDuration } from '../../i18n/time-format';
import { useTuning } from './use-tuning';

export function useTuneTables(): DiagramTable[] {
  const words = useMessages(tuneCatalogue);
  const advice = useMessages(adviceCatalogue);
  const { obstacle, current, pending, points = [current] } = useTuning();
  const curves = curvesOf(points, words);
  return [
    {
      caption: obstacle ? words[obstacle] : pending ? advice[pending.status] : words.name,
      columns: [words.delay, ...curves.map(({ title }) => title)],
      rows: points.map((point) => [
        point === current ? words.now(humanDuration(point.delay)) : humanDuration(point.delay),
        ...curves.map(({ reading }) => reading(point)),
      ]),
    },
  ];
}
