import { Maximize2 } from 'lucide-react';
import { useMemo, useRef, type ComponentProps, type ReactElement } from 'react';
import { encode } from 'uqr';
import { useMessages } from '../../i18n/react';
import { SavePictureButton } from '../pictures/SavePictureButton';
import { Button } from '../ui/Button';
import { FileOffer } from './Notice';

/** What the largest QR code holds at the lowest error correction. */
const QR_LENGTH = 2953;
/** From here on a code's squares are too small to scan at the dialog's size. */
const DENSE_QR_LENGTH = 520;

interface QrPanelProps {
  link: string;
  title: string;
  onEnlarge: () => void;
}

export function QrPanel({ link, title, onEnlarge }: QrPanelProps): ReactElement {
  const words = useMessages('share').qr;
  const code = useRef<SVGSVGElement>(null);
  if (link.length > QR_LENGTH) return <FileOffer>{words.tooLong(link.length, QR_LENGTH)}</FileOffer>;
  return (
    <div className="flex flex-wrap items-center gap-x-5 gap-y-3">
      <QrCode ref={code} link={link} className="size-52 rounded-xl border border-line max-sm:mx-auto" />
      <div className="min-w-56 flex-1 space-y-3">
        <p className="text-muted">{link.length > DENSE_QR_LENGTH ? words.dense : words.hint}</p>
        <div className="flex flex-wrap gap-2">
          <Button icon={Maximize2} onClick={onEnlarge}>
            {words.showLarge}
          </Button>
          <SavePictureButton kind="png" name={`${title} qr`} svg={() => code.current!} />
        </div>
      </div>
    </div>
  );
}

/** The white margin that the standard asks for, in squares. */
const QUIET_ZONE = 4;

/** Black on white in either theme, since many scanners read nothing else. */
export function QrCode({ link, ...svg }: { link: string } & ComponentProps<'svg'>): ReactElement {
  const words = useMessages('share').qr;
  const { size, path } = useMemo(() => {
    const code = encode(link, { ecc: 'L', boostEcc: true, border: QUIET_ZONE });
    const squares = code.data.flatMap((row, y) =>
      row.map((isDark, x) => (isDark ? `M${x} ${y}h1v1h-1z` : '')),
    );
    return { size: code.size, path: squares.join('') };
  }, [link]);
  return (
    <svg role="img" aria-label={words.label} viewBox={`0 0 ${size} ${size}`} {...svg}>
      <rect width={size} height={size} fill="#fff" />
      <path d={path} fill="#000" />
    </svg>
  );
}
