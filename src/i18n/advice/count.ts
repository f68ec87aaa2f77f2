export { figure } from '../numbers';
