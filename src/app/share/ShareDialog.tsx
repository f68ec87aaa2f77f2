import { useState, type ReactElement } from 'react';
import { useMessages } from '../../i18n/react';
import { shareCatalogue } from '../../i18n/catalogues';
import { linkTo } from '../../scenario/address';
import { PicturePanel } from '../pictures/PicturePanel';
import { currentAddress } from '../router/address';
import { closeDialog, getLab } from '../store/lab';
import { Dialog } from '../ui/Dialog';
import { Tabs } from '../ui/Tabs';
import { BaseNotice } from './BaseNotice';
import { EmbedPanel } from './EmbedPanel';
import { FileOffer } from './FileOffer';
import { LargeQrCode } from './LargeQrCode';
import { LinkField } from './LinkField';
import { addressToShare, CHAT_LENGTH, embedSnippet, type LinkChoices } from './links';
import { PaperPanel } from './PaperPanel';
import { QrPanel } from './QrPanel';
import { useBase } from './use-base';
import { useRunTitle } from './use-run-title';

const TABS = ['qr', 'embed', 'picture', 'paper'] as const;
const TABS_WITHOUT_LINK = TABS.slice(2);

export function ShareDialog(): ReactElement {
  const words = useMessages(shareCatalogue);
  const title = useRunTitle();
  const base = useBase();
  const [choices, setChoices] = useState<LinkChoices>({
    atStep: getLab().step > 0,
    language: undefined,
  });
  const [chosenTab, setTab] = useState<(typeof TABS)[number]>();
  const [isLarge, setLarge] = useState(false);

  const address = addressToShare(currentAddress(), choices);
  const hasLink = address.page.kind !== 'local';
  const from = base.chosen ?? location.href;
  const link = linkTo(from, address);
  const tabs = hasLink ? TABS : TABS_WITHOUT_LINK;
  const tab = chosenTab ?? tabs[0]!;

  return (
    <>
      <Dialog title={words.title} onClose={closeDialog}>
        <div className="space-y-3 text-[15px]">
          {hasLink && <LinkField link={link} choices={choices} onChoose={setChoices} />}
          {hasLink && <BaseNotice base={base} />}
          {!hasLink && <FileOffer>{words.noAddress}</FileOffer>}
          {hasLink && link.length > CHAT_LENGTH && <FileOffer>{words.tooLongForChat(link.length)}</FileOffer>}
          <div className="mt-4 border-t border-line pt-3">
            <Tabs
              label={words.more}
              tabs={tabs.map((id) => ({ id, label: words.tabs[id] }))}
              current={tab}
              onChange={setTab}
            />
          </div>
          <div role="tabpanel" aria-label={words.tabs[tab]} className="min-h-52">
            {tab === 'qr' && <QrPanel link={link} title={title} onEnlarge={() => setLarge(true)} />}
            {tab === 'embed' && <EmbedPanel snippet={embedSnippet(from, address, title)} />}
            {tab === 'picture' && <PicturePanel title={title} />}
            {tab === 'paper' && <PaperPanel title={title} />}
          </div>
        </div>
      </Dialog>
      {isLarge && <LargeQrCode link={link} title={title} onClose={() => setLarge(false)} />}
    </>
  );
}
