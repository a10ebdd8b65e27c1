/** Copying tables, and copying and saving charts. */
import { call } from '../../gateway';
import { notify, report } from '../../store/ui';
import { showFractions } from './numbers';
import { tableText, type Table } from './table';

/** Sharp enough for print. */
const PNG_SCALE = 3;

export const copyTable = <Row>(table: Table<Row>) =>
  call('copy', { text: tableText(table) }).then(() => notify('Table copied.'), report);

export const tableMenu = <Row>(table: Table<Row>) => [
  { label: 'Copy table', run: () => copyTable(table) },
  {
    label: showFractions.value ? 'Show decimals' : 'Show exact fractions',
    run: () => void (showFractions.value = !showFractions.value),
  },
];

/** `draw` is called on demand, so that what is saved can differ from what is on screen. */
export function chartMenu(draw: () => SVGSVGElement) {
  async function save(extension: string, encode: typeof toMarkup | typeof toPng) {
    const svg = draw();
    const name = `${svg.getAttribute('aria-label')}.${extension}`;
    const saved = await call('saveFile', { name, data: await encode(svg) });
    if (saved) notify(`Saved ${saved}.`);
  }
  async function copy() {
    await call('copy', { png: await toPng(draw()) });
    notify('Chart copied.');
  }
  return [
    { label: 'Copy as picture', run: copy },
    { label: 'Save as SVG…', run: () => save('svg', toMarkup) },
    { label: 'Save as PNG…', run: () => save('png', toPng) },
  ];
}

const toMarkup = (svg: SVGSVGElement) => new XMLSerializer().serializeToString(svg);

async function toPng(svg: SVGSVGElement): Promise<Uint8Array> {
  const image = new Image();
  image.src = `data:image/svg+xml,${encodeURIComponent(toMarkup(svg))}`;
  await image.decode();
  const canvas = new OffscreenCanvas(PNG_SCALE * image.width, PNG_SCALE * image.height);
  canvas.getContext('2d')!.drawImage(image, 0, 0, canvas.width, canvas.height);
  const blob = await canvas.convertToBlob({ type: 'image/png' });
  return new Uint8Array(await blob.arrayBuffer());
}
