import type { ReactElement } from 'react';
import { fitText } from '../kit/text-width';
import type { Margins } from './frame';
import { HEADING, INDENT, Label, SMALL, TEXT } from './text';

interface HeadingProps {
  margins: Margins;
  top: number;
  text: string;
  /** What its axis measures. */
  note?: string;
}

/** The name of one of the picture's parts. */
export function Heading({
  margins: { margin, plot, isNarrow },
  top,
  text,
  note,
}: HeadingProps): ReactElement {
  return (
    <>
      <Label x={margin} y={top + 10} fontSize={HEADING} fontWeight={650} className="fill-ink">
        {text}
      </Label>
      {note && (
        <Label
          x={isNarrow ? plot.to : margin}
          y={top + (isNarrow ? 10 : 29)}
          fontSize={SMALL}
          textAnchor={isNarrow ? 'end' : undefined}
        >
          {note}
        </Label>
      )}
    </>
  );
}

interface GutterLabelProps {
  margins: Margins;
  y: number;
  text: string;
  className?: string;
  indent?: boolean;
}

/** The name of a lane or a row, to the left of it. */
export function GutterLabel({ margins, y, text, className, indent }: GutterLabelProps): ReactElement {
  const x = margins.margin + (indent ? INDENT : 0);
  const size = margins.isNarrow ? SMALL : TEXT;
  return (
    <Label x={x} y={y} fontSize={size} className={className}>
      {fitText(text, size, margins.plot.from - x - 4)}
    </Label>
  );
}
