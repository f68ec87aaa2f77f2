import { Maximize2 } from 'lucide-react';
import { useRef, type ReactElement } from 'react';
import { useMessages } from '../../i18n/react';
import { shareCatalogue } from '../../i18n/catalogues';
import { SavePictureButton } from '../pictures/SavePictureButton';
import { Button } from '../ui/Button';
import { FileOffer } from './FileOffer';
import { DENSE_QR_LENGTH, QR_LENGTH } from './links';
import { QrCode } from './QrCode';

interface QrPanelProps {
  link: string;
  title: string;
  onEnlarge: () => void;
}

export function QrPanel({ link, title, onEnlarge }: QrPanelProps): ReactElement {
  const words = useMessages(shareCatalogue).qr;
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
