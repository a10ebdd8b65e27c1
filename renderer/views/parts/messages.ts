import { withoutFlags } from '../../import/describe';

/** One of the engine's messages, with the window's words where it names a command-line flag. */
export const inWindow = (message: string): string =>
  withoutFlags(message)
    .replace(/--method auto\b/g, 'the automatic method')
    .replace(/--(rule|method) /g, 'the $1 ');
