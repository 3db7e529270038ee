import './settings.css';
// With the menu, so that no choice in it waits for a style sheet, or fails for want of one.
import '../../ui/themes.css';
import '../../i18n/right-to-left.css';
import { LANGUAGES } from 'virtual:languages';
import { ALargeSmall, Check, Contrast, Globe, Moon } from 'lucide-preact';
import type { JSX } from 'preact';
import { languageCode, t } from '../../i18n/translate.ts';
import { useStudio } from '../../studio/context.ts';
import { Slot } from '../../studio/slots.tsx';
import { chooseLook, looks } from '../../ui/looks.ts';
import { Choice, Menu } from '../../ui/popovers/Menu.tsx';
import { LanguageChange } from './language-change.ts';
import { SettingsIcon } from './SettingsIcon.tsx';

const LOOKS = [
  { look: 'larger', Icon: ALargeSmall },
  { look: 'contrast', Icon: Contrast },
  { look: 'dark', Icon: Moon },
] as const;

/** These leave the menu open, so that each can be tried and taken back. */
function LookSwitches(): JSX.Element {
  const { forced } = looks.value;
  return (
    <div class="look-switches">
      {LOOKS.filter(({ look }) => !forced || look === 'larger').map(({ look, Icon }) => (
        <button
          key={look}
          type="button"
          aria-pressed={looks.value[look]}
          onClick={() => chooseLook(look, !looks.peek()[look])}
        >
          <Icon size={28} aria-hidden />
          {t(`settings.looks.${look}`)}
          <Check class="tick" size={18} aria-hidden />
        </button>
      ))}
      {forced && <p class="settings-aside">{t('settings.forcedColours')}</p>}
    </div>
  );
}

export function SettingsMenu(): JSX.Element {
  const studio = useStudio();
  return (
    <div class="settings-menu">
      <Menu class="button" label={t('settings.title')} face={<SettingsIcon />}>
        <LookSwitches />
        <Slot name="readAloudSwitch" />
        <fieldset class="language-choices">
          <legend>
            <Globe size={20} aria-hidden />
            {t('shell.language.menu')}
          </legend>
          {LANGUAGES.map((language) => (
            <Choice
              key={language.code}
              shape="row"
              isChosen={language.code === languageCode.value}
              onChoose={() => void studio.get(LanguageChange).to(language)}
            >
              <Check class="tick" size={18} aria-hidden />
              <bdi lang={language.code}>{language.name}</bdi>
            </Choice>
          ))}
        </fieldset>
        {languageCode.value !== 'en' && <p class="settings-aside">{t('settings.modelTranslated')}</p>}
      </Menu>
    </div>
  );
}
