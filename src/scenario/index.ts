/** The format's types, defaults and limits. Parsing, links and edits are imported from their own files. */
export * from './api';
export * from './duration';
export * from './generator-kinds';
export * from './job';
export * from './limits';
export * from './non-empty';
export * from './problem';
export * from './result';
export * from './time';
export * from './types';
export * from './window-kinds';
