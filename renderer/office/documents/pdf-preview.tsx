import { useVirtualizer } from '@tanstack/react-virtual';
import type { PDFDocumentProxy } from 'pdfjs-dist';
import { useEffect, useRef, type ReactNode } from 'react';
import { Scroller } from '../../controls/layout';
import { plain } from '../../controls/plain';
import { COLOURS } from '../../shell/theme';
import { drawPage } from './pdf';

const ZOOM = 1.25;

const Leaf = plain('div', {
  minHeight: 595 * ZOOM,
  padding: 8,
  textAlign: 'center',
  '& canvas': { maxWidth: '100%', boxShadow: '0 1px 6px #0005' },
});

interface Props {
  readonly pdf: PDFDocumentProxy;
}

function PreviewPage({ pdf, number }: Props & { readonly number: number }): ReactNode {
  const leaf = useRef<HTMLDivElement>(null);
  useEffect(() => {
    const density = Math.max(1.5, devicePixelRatio);
    const show = (canvas: HTMLCanvasElement): void => {
      canvas.style.width = `${canvas.width / density}px`;
      canvas.role = 'img';
      canvas.ariaLabel = `Seite ${number} von ${pdf.numPages}`;
      leaf.current?.replaceChildren(canvas);
    };
    // Drawing fails if the document was closed meanwhile, which can be ignored.
    drawPage(pdf, number, ZOOM * density).then(show, () =>
      leaf.current?.replaceChildren('Keine Vorschau'),
    );
  }, [pdf, number]);
  return <Leaf ref={leaf} />;
}

export function PdfPreview({ pdf }: Props): ReactNode {
  const scroller = useRef<HTMLDivElement>(null);
  const virtualizer = useVirtualizer({
    count: pdf.numPages,
    getScrollElement: () => scroller.current,
    estimateSize: () => 720 * ZOOM,
  });
  const pages = virtualizer.getVirtualItems();
  return (
    <Scroller
      ref={scroller}
      tabIndex={0}
      role="group"
      aria-label="Vorschau"
      sx={{ background: COLOURS.rule }}
    >
      <div style={{ height: virtualizer.getTotalSize(), paddingTop: pages[0]?.start }}>
        {pages.map(({ key, index }) => (
          <div key={key} data-index={index} ref={virtualizer.measureElement}>
            <PreviewPage pdf={pdf} number={index + 1} />
          </div>
        ))}
      </div>
    </Scroller>
  );
}
