import { ArrowLeft, ChevronDown, Pencil, Presentation, Share2 } from 'lucide-react';
import type { ReactElement } from 'react';
import { useMessages } from '../../i18n/react';
import { backToRun, openDialog, openGallery, toggleEditor, useLab } from '../store/lab';
import { chooseLanguage } from '../store/preferences';
import { startPresenting } from '../store/presenting';
import { Button } from '../ui/Button';
import { Logo } from './labels';
import { MoreMenu } from './MoreMenu';
import { RunTitle } from './labels';

export function Header(): ReactElement {
  const words = useMessages('shell');
  const hasRun = useLab((lab) => lab.run !== undefined);
  const isLab = useLab((lab) => lab.page === 'lab') && hasRun;
  const editing = useLab((lab) => lab.editing);
  const other = useLab((lab) => (lab.language === 'en' ? 'zh' : 'en'));
  return (
    <header className="flex h-12 shrink-0 items-center gap-0.5 px-2 lg:gap-1 lg:px-4">
      <a
        href="#/lessons"
        aria-label={`${words.name}: ${words.lessons}`}
        className="flex shrink-0 items-center gap-2 rounded-lg font-semibold"
      >
        <Logo />
        <span className={isLab ? 'max-lg:hidden' : 'max-sm:hidden'}>{words.name}</span>
      </a>
      <div className="flex min-w-0 flex-1 items-center lg:pl-3">
        {isLab && (
          <h1 className="flex min-w-0">
            <button
              type="button"
              title={words.lessons}
              onClick={openGallery}
              className="flex min-h-9 min-w-0 items-center gap-1 rounded-lg px-2 text-[17px] font-semibold hover:bg-sunken max-lg:text-[15px] lg:border lg:border-line lg:bg-surface lg:px-3"
            >
              <span className="truncate">
                <RunTitle />
              </span>
              <ChevronDown aria-hidden size={18} className="shrink-0 text-muted" />
            </button>
          </h1>
        )}
        {!isLab && hasRun && (
          <Button look="quiet" icon={ArrowLeft} onClick={backToRun}>
            {words.backToRun}
          </Button>
        )}
      </div>
      {isLab && (
        <>
          <Button
            look="quiet"
            icon={Pencil}
            aria-expanded={editing}
            onClick={toggleEditor}
            className="max-sm:px-2"
          >
            <span className="max-sm:sr-only">{words.edit}</span>
          </Button>
          <Button look="quiet" icon={Share2} onClick={() => openDialog('share')} className="max-sm:px-2">
            <span className="max-sm:sr-only">{words.share}</span>
          </Button>
          <Button look="quiet" icon={Presentation} onClick={startPresenting} className="max-lg:hidden">
            {words.present}
          </Button>
        </>
      )}
      <Button look="quiet" lang={other} onClick={() => chooseLanguage(other)} className="max-sm:px-1.5">
        {words.otherLanguage}
      </Button>
      <MoreMenu />
    </header>
  );
}
