/** Prints a report in a hidden window that runs no scripts and has no gateway. */
import { randomUUID } from 'node:crypto';
import { app, BrowserWindow, session } from 'electron';
import { PAGE_URL, SANDBOXED, serveReport } from './pages';

const LETTER_COUNTRIES = ['US', 'CA', 'MX'];

// Chromium fills the elements of these classes, as text, and enlarges the footer by a third.
const FOOTER = `
  <div style="display: flex; gap: 8mm; width: 100%; margin: 0 12mm 3mm; font: 6pt Arial, sans-serif; color: #586173">
    <span class="title" style="flex: 1; overflow: hidden; white-space: nowrap; text-overflow: ellipsis"></span>
    <span>Page <span class="pageNumber"></span> of <span class="totalPages"></span></span>
  </div>`;

export async function printPdf(html: string): Promise<Uint8Array> {
  const own = session.fromPartition(`report-${randomUUID()}`);
  const stopServing = serveReport(own, html);
  const window = new BrowserWindow({
    show: false,
    webPreferences: { ...SANDBOXED, session: own, javascript: false },
  });
  try {
    await window.loadURL(PAGE_URL);
    return await window.webContents.printToPDF({
      pageSize: LETTER_COUNTRIES.includes(app.getLocaleCountryCode()) ? 'Letter' : 'A4',
      margins: { top: 0.7, bottom: 0.8, left: 0.63, right: 0.63 },
      printBackground: true,
      displayHeaderFooter: true,
      headerTemplate: '<span></span>',
      footerTemplate: FOOTER,
    });
  } finally {
    window.destroy();
    stopServing();
  }
}
