import { InputError, quote } from '../errors';

/** The format that a file's name asks for, by its extension. */
export function formatOfName<Format extends string>(
  name: string,
  formats: readonly Format[],
): Format {
  const format = formats.find((extension) => name.toLowerCase().endsWith(`.${extension}`));
  if (format) return format;
  const extensions = formats.map((extension) => `.${extension}`).join(', ');
  throw new InputError(`${quote(name)} must end in one of ${extensions}.`);
}
