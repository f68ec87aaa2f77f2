import { enterNormalMode, enterPresentMode, getLab } from './lab';

/** Where the browser refuses the full screen, the page presents without it. */
function ignoreRefusal(): void {}

export function startPresenting(): void {
  enterPresentMode();
  document.documentElement.requestFullscreen?.().then(watchFullScreen, ignoreRefusal);
}

export function stopPresenting(): void {
  enterNormalMode();
  if (document.fullscreenElement) document.exitFullscreen().catch(ignoreRefusal);
}

/** Escape leaves the full screen without the page hearing the key. */
function watchFullScreen(): void {
  document.onfullscreenchange = () => {
    if (!document.fullscreenElement && getLab().mode === 'present') stopPresenting();
  };
}
