import { clipboard, ClipboardItem, nativeImage, type NativeImage } from 'electron';
import type { Request } from './gateway/calls';

/** The clipboard of the Electron releases that have no `ClipboardItem`. */
interface OlderClipboard {
  write(data: { text?: string; image?: NativeImage }): void;
}

export async function copy({ png, ...texts }: Request<'copy'>): Promise<void> {
  const bytes = png && Buffer.from(png);
  if (!ClipboardItem) {
    const image = bytes && { image: nativeImage.createFromBuffer(bytes) };
    return (clipboard as unknown as OlderClipboard).write({ ...texts, ...image });
  }
  const item = new ClipboardItem({
    ...(texts.text !== undefined && { 'text/plain': texts.text }),
    ...(bytes && { 'image/png': new Blob([bytes], { type: 'image/png' }) }),
  });
  await clipboard.write([item]);
}
