import type { ReactElement } from 'react';
import { useMessages } from '../../i18n/react';
import { shareCatalogue } from '../../i18n/catalogues';
import { Dialog } from '../ui/Dialog';
import { QrCode } from './QrCode';

interface LargeQrCodeProps {
  link: string;
  title: string;
  onClose: () => void;
}

/** As large as the screen allows, for the back of the room. */
export function LargeQrCode({ link, title, onClose }: LargeQrCodeProps): ReactElement {
  const words = useMessages(shareCatalogue).qr;
  return (
    <Dialog wide title={words.scan(title)} onClose={onClose}>
      <QrCode link={link} className="mx-auto aspect-square w-[min(100%,100dvh-7.5rem)] rounded-xl" />
    </Dialog>
  );
}
