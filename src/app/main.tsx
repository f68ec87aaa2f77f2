import { StrictMode } from 'react';
import { createRoot } from 'react-dom/client';
import { LANGUAGES } from '../i18n/catalogue';
import {
  commonCatalogue,
  courseCatalogue,
  shellCatalogue,
  stepsCatalogue,
  timelineCatalogue,
} from '../i18n/catalogues';
import { parseAddress } from '../scenario/address';
import { App } from './App';
import { acceptDroppedFiles, handleKey } from './shell/page-input';
import { adoptPreferences } from './store/lab';
import { lessonNamed } from './store/open';
import { oneOf, restorePreferences, usualLanguage } from './store/preferences';
import { lessonIdOf } from './router/open-address';
import { startRouter } from './router/router';
import './styles.css';

/** The first screen's words, fetched side by side so that it is drawn in one go. */
const FIRST_SCREEN = [commonCatalogue, shellCatalogue, stepsCatalogue, courseCatalogue, timelineCatalogue];

const address = parseAddress(location.hash);
const language = oneOf(LANGUAGES, address.language) ?? usualLanguage();
adoptPreferences({ language });
restorePreferences();
acceptDroppedFiles();
addEventListener('keydown', handleKey);

const words = FIRST_SCREEN.map((catalogue) => catalogue.load(language));
void Promise.all([...words, lessonNamed(lessonIdOf(address))]).then(() => {
  void startRouter();
  createRoot(document.querySelector('#root')!).render(
    <StrictMode>
      <App />
    </StrictMode>,
  );
});
