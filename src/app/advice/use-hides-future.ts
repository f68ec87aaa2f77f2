export { useHidesFuture } from '../store/lab';
