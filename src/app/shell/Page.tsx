import type { ReactElement } from 'react';
import { useLab } from '../store/lab';
import { DeskLayout } from './DeskLayout';
import { Header } from './Header';
import { lazyNamed } from '../ui/lazy';
import { FaultMessage, Part } from '../ui/Part';
import { useIsNarrow } from './use-media';

const Handout = lazyNamed(() => import('../handout/Handout'), 'Handout');
const Gallery = lazyNamed(() => import('../gallery/Gallery'), 'Gallery');
const BrokenLink = lazyNamed(() => import('./BrokenLink'), 'BrokenLink');
const PhoneLayout = lazyNamed(() => import('./PhoneLayout'), 'PhoneLayout');
const PresentLayout = lazyNamed(() => import('./PresentLayout'), 'PresentLayout');
const EmbedLayout = lazyNamed(() => import('./EmbedLayout'), 'EmbedLayout');

export function Page(): ReactElement {
  const page = useLab((lab) => lab.page);
  const mode = useLab((lab) => (lab.page === 'lab' ? lab.mode : 'normal'));
  const hasRun = useLab((lab) => lab.run !== undefined);
  const isNarrow = useIsNarrow();
  if (mode === 'handout' && hasRun)
    return (
      <Part>
        <Handout />
      </Part>
    );

  const Lab = {
    normal: isNarrow ? PhoneLayout : DeskLayout,
    present: PresentLayout,
    embed: EmbedLayout,
    handout: undefined,
  }[mode];
  const Content = {
    lab: hasRun ? Lab : undefined,
    gallery: Gallery,
    'broken-link': BrokenLink,
    fault: FaultMessage,
  }[page];
  return (
    <div className="flex h-dvh flex-col">
      {mode === 'normal' && <Header />}
      <Part key={`${page} ${mode}`}>{Content && <Content />}</Part>
    </div>
  );
}
