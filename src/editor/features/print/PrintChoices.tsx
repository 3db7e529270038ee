import { Download, Printer } from 'lucide-preact';
import type { JSX } from 'preact';
import { useLayoutEffect, useMemo, useState } from 'preact/hooks';
import type { Invention } from '../../../invention/invention.ts';
import { t } from '../../i18n/translate.ts';
import { StudioContext, useStudio } from '../../studio/context.ts';
import { download } from '../../studio/download.ts';
import { Printing } from '../../studio/printing.ts';
import { Button } from '../../ui/buttons.tsx';
import type { Artists } from './artists.ts';
import { cutOutsOf, fixingsOf } from './cut-outs.ts';
import { cuttingFile } from './cutting-file.ts';
import { Instructions } from './Instructions.tsx';
import { layOut } from './layout.ts';
import { HEADING, PieceSheet } from './PieceSheet.tsx';
import { type Paper, PRINTED_SIZE, usualPaper } from './paper.ts';

const PAPERS: readonly Paper[] = ['a4', 'letter'];

/** Shows an invention's pages, and prints them or saves its outlines. */
export function PrintChoices({
  invention,
  artists,
}: {
  invention: Invention;
  artists: Artists;
}): JSX.Element {
  const studio = useStudio();
  const project = studio.project.history.present.value;
  const [paper, setPaper] = useState(usualPaper(navigator.language));
  const [isPlain, setPlain] = useState(false);
  const fixings = useMemo(() => fixingsOf(invention), [invention]);
  const cutOuts = useMemo(
    () => cutOutsOf(artists.withTeeth(invention), fixings, artists.gearOutlineOf),
    [fixings],
  );
  const size = PRINTED_SIZE[paper];
  const sheets = layOut(cutOuts, [size[0], size[1] - HEADING]);

  const draw = (): JSX.Element => (
    <StudioContext.Provider value={studio}>
      <div class="print-pages true-colours" data-paper={paper}>
        <Instructions project={project} invention={invention} fixings={fixings} artists={artists} />
        {sheets.map((sheet, index) => (
          <PieceSheet
            key={index}
            sheet={sheet}
            size={size}
            label={t('print.sheet', { number: index + 1, count: sheets.length })}
            invention={invention}
            Face={isPlain ? undefined : artists.Face}
          />
        ))}
      </div>
    </StudioContext.Provider>
  );
  useLayoutEffect(() => studio.get(Printing).offer({ draw, rank: 2 }));

  return (
    <>
      <div class="project-actions print-choices">
        <Button look="primary" icon={Printer} label={t('print.print')} onClick={() => window.print()} />
        <div role="radiogroup" aria-label={t('print.paper')}>
          {PAPERS.map((each) => (
            <label key={each}>
              <input type="radio" name="paper" checked={paper === each} onChange={() => setPaper(each)} />
              {t(`print.paper.${each}`)}
            </label>
          ))}
        </div>
        <label>
          <input type="checkbox" checked={isPlain} onChange={() => setPlain(!isPlain)} />
          {t('print.plain')}
        </label>
        <Button
          icon={Download}
          label={t('print.saveSvg')}
          disabled={cutOuts.length === 0}
          onClick={() => download(project.name, 'svg', cuttingFile(project.name, cutOuts))}
        />
      </div>
      <p class="aside">
        {t('print.advice', { count: sheets.length })} {sheets.some(({ tile }) => tile) && t('print.tiles')}
      </p>
      <div class="print-preview" inert>
        {draw()}
      </div>
    </>
  );
}
