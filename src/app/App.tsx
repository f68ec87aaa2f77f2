import { createElement, type ReactElement } from 'react';
import { LanguageContext } from '../i18n/react';
import { Page } from './shell/Page';
import { Part } from './ui/Part';
import { DIALOG_SLOTS } from './shell/slots';
import { Toasts } from './shell/Toasts';
import { useLab } from './store/lab';

export function App(): ReactElement {
  const language = useLab((lab) => lab.language);
  const dialog = useLab((lab) => lab.dialog);
  const Dialog = dialog && DIALOG_SLOTS[dialog];
  return (
    <LanguageContext value={language}>
      <Page />
      <Part subject={dialog}>{Dialog && createElement(Dialog)}</Part>
      <Toasts />
    </LanguageContext>
  );
}
