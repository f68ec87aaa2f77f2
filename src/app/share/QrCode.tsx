import { useMemo, type ComponentProps, type ReactElement } from 'react';
import { encode } from 'uqr';
import { useMessages } from '../../i18n/react';
import { shareCatalogue } from '../../i18n/catalogues';

/** The white margin that the standard asks for, in squares. */
const QUIET_ZONE = 4;

/** Black on white in either theme, since many scanners read nothing else. */
export function QrCode({ link, ...svg }: { link: string } & ComponentProps<'svg'>): ReactElement {
  const words = useMessages(shareCatalogue).qr;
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
