import './share-link.css';
import { Link, TriangleAlert } from 'lucide-preact';
import type { JSX } from 'preact';
import { useMemo, useRef } from 'preact/hooks';
import { personalMediaIn } from '../../project/personal-media.ts';
import type { Project } from '../../project/project.ts';
import { fitsInLink, type Opening, writeFragment } from '../../project/share-link.ts';
import { t } from '../i18n/translate.ts';
import { Button } from '../ui/buttons.tsx';

/** Mail programs and chat apps start to cut links at about this length. */
const LONG_LINK = 2000;
/** Hardly anything takes a longer one, and a photo or two makes one. */
const LONGEST_LINK = 64_000;

/** Nothing if it is too big. */
export function fragmentOf(project: Project, opening?: Opening): string | undefined {
  // Photos hardly pack at all, and trying at each letter of the instructions would be slow.
  const isHopeless = Object.values(project.invention?.pictures ?? {}).join().length > 2 * LONGEST_LINK;
  return isHopeless || !fitsInLink(project) ? undefined : writeFragment(project, opening);
}

/** Empty if it would be too long. */
export function linkWith(fragment: string | undefined, address: string = location.href): string {
  const link = fragment ? address.replace(/#.*/, '') + fragment : '';
  return link.length > LONGEST_LINK ? '' : link;
}

export function isOnThisComputerOnly({ protocol, hostname }: Location | URL): boolean {
  return (
    protocol === 'file:' || /^(?:(?:.+\.)?localhost|127(?:\.\d+){3}|0\.0\.0\.0|\[::1?\])$/.test(hostname)
  );
}

export function MediaWarning({ project }: { readonly project: Project }): JSX.Element | null {
  const media = useMemo(() => personalMediaIn(project), [project]);
  if (!media) return null;
  return (
    <p class="share-warning">
      <TriangleAlert aria-hidden />
      {t(`share.holds.${media}`)}
    </p>
  );
}

interface ShareLinkProps {
  readonly link: string;
  /** What it does for whoever opens it. */
  readonly help: string;
  tell(news: string): void;
}

/** A link to copy, or why there is none. */
export function ShareLink({ link, help, tell }: ShareLinkProps): JSX.Element {
  const box = useRef<HTMLInputElement>(null);
  if (!link) return <p class="aside">{t('keeping.tooBigForLink')}</p>;
  const address = new URL(link);
  const localOnly = address.protocol === 'file:' ? t('about.linkFromDisk') : t('projects.localOnly');
  const copy = async (): Promise<void> => {
    box.current?.select();
    try {
      await navigator.clipboard.writeText(link);
      tell(t('projects.linkCopied'));
    } catch {
      tell(t('projects.copyByHand'));
    }
  };
  return (
    <>
      <div class="share-link">
        <input
          ref={box}
          readOnly
          dir="ltr"
          aria-label={t('projects.link')}
          value={link}
          onFocus={(event) => event.currentTarget.select()}
        />
        <Button icon={Link} label={t('projects.copyLink')} onClick={copy} />
      </div>
      <p class="aside">
        {isOnThisComputerOnly(address) ? localOnly : help} {link.length > LONG_LINK && t('projects.longLink')}
      </p>
    </>
  );
}
