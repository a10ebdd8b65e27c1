/** Every format that can be imported. A new one is a module and an entry here. */
import { InputError } from '../errors';
import type { GameFile } from '../game/file';
import { isNpy, readNpyValues } from './npy';
import type { ImportSource } from './options';
import type { Reading } from './reading';
import { isCompoundFile, isZip } from './signatures';
import { decodeText } from './text/decode';
import { checkCodeSize, checkLineCount, checkValueCount } from './text/size';

interface Format<Content> {
  name: string;
  /** For text, it sees the start of the file, without comments. */
  matches(start: Content, fileName: string): boolean;
  /** Refuses content that is too large for this reader. */
  checkSize?(content: Content): void;
  read(content: Content, reading: Reading): Promise<GameFile>;
}

const BINARY_FORMATS: readonly Format<Uint8Array>[] = [
  {
    name: 'Excel workbook',
    matches: isZip,
    async read(bytes, reading) {
      const sheets = await (await import('./sheets/xlsx')).readWorkbookSheets(bytes);
      return (await import('./sheets/workbook')).readSheets(sheets, reading);
    },
  },
  {
    name: 'Excel 97 workbook',
    matches: isCompoundFile,
    read() {
      throw new InputError(
        'This is an old .xls workbook, or one with a password. Save it as .xlsx or .csv, without one.',
      );
    },
  },
  {
    name: 'NumPy array',
    matches: isNpy,
    read: async (bytes, reading) =>
      (await import('./value-list')).tableOfValues(readNpyValues(bytes), reading),
  },
];

const ASSIGNMENT = String.raw`(?:[\p{L}\d._]+ ?(?:<-|=) ?)?`;
const R_CODE = new RegExp(
  String.raw`^(?:> ?)?${ASSIGNMENT}(?:[\w.:]+ ?\( ?${ASSIGNMENT})*(?:c|rep|seq|matrix|data\.frame) ?\((?![^()]*\)"?[,; ] ?"?-?\d)`,
  'u',
);
const BRACKETED = new RegExp(
  String.raw`^(?:>>>? ?)?${ASSIGNMENT}(?:(?:np\.|numpy\.)?array\()?\[(?![^[\]]*\][,; ] ?\S?\d)[[\s.]*(?:[-+.\d]|inf|nan)`,
  'iu',
);

const TEXT_FORMATS: readonly Format<string>[] = [
  {
    name: 'Game file',
    checkSize: (text) => checkValueCount(text, ','),
    matches: (start, fileName) =>
      /^\{ ?("[^"]*" ?:|\}$)/.test(start) || (/\.json$/i.test(fileName) && !BRACKETED.test(start)),
    read: readJson,
  },
  {
    name: 'EPANET network',
    checkSize: checkLineCount,
    matches: (start, fileName) =>
      /\[(title|junctions|reservoirs|tanks|pipes|options)\]/i.test(start) ||
      /\.inp$/i.test(fileName),
    read: async (text, reading) => (await import('./peers/epanet')).readEpanet(text, reading),
  },
  {
    name: 'R console output',
    checkSize: checkCodeSize,
    matches: (start) => /^(>[^[]*)?\[(1\] (?![^[]*\[2\] \S+ \[\d+,)[-\dNI]|,1\])/.test(start),
    read: async (text, reading) => (await import('./peers/r')).readRConsole(text, reading),
  },
  {
    name: 'R code',
    checkSize: checkCodeSize,
    matches: (start) => R_CODE.test(start) || /^[\w.]+ ?<-/.test(start),
    read: async (text, reading) => (await import('./peers/r')).readRCode(text, reading),
  },
  {
    name: 'MATLAB code',
    checkSize: checkCodeSize,
    matches: (start) => BRACKETED.test(start),
    read: async (text, reading) => (await import('./peers/matlab')).readMatlabCode(text, reading),
  },
  {
    name: 'MATLAB console output',
    checkSize: checkCodeSize,
    matches: (start) =>
      /^(>> ?\w+ )?(\w+ ?= (Col|[-\d])|Columns 1 |1\.0e[+-]\d+ \*)[^,;]*$/.test(start),
    read: async (text, reading) =>
      (await import('./peers/matlab')).readMatlabConsole(text, reading),
  },
  {
    name: 'Text with separators',
    checkSize: checkLineCount,
    matches: () => true,
    read: async (text, reading) => (await import('./text/lines')).readPlainText(text, reading),
  },
];

async function readJson(text: string, reading: Reading): Promise<GameFile> {
  const json = (await import('./game-json')).parseGameJson(text);
  if (json.format !== undefined || json.kind !== undefined) return json;
  return (await import('./peers/json')).readPeerJson(json, reading);
}

export async function readAnyFormat(source: ImportSource, reading: Reading): Promise<GameFile> {
  const readAs = <Content>(format: Format<Content>, content: Content) => {
    reading.preview.format = format.name;
    format.checkSize?.(content);
    return format.read(content, reading);
  };
  const binary = BINARY_FORMATS.find(({ matches }) => matches(source.bytes, source.name));
  if (binary) return readAs(binary, source.bytes);

  const text = await decodeText(source.bytes, reading);
  const start = text
    .slice(0, 2 ** 13)
    .replace(/^[ \t]*[#%].*/gm, '')
    .replace(/\s+/g, ' ')
    .trim();
  return readAs(
    TEXT_FORMATS.find(({ matches }) => matches(start, source.name))!,
    text,
  );
}
