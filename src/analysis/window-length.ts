export { windowLength } from './windows';
