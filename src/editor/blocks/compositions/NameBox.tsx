import { useSignal } from '@preact/signals';
import { Pencil } from 'lucide-preact';
import type { JSX } from 'preact';
import { useLayoutEffect, useRef } from 'preact/hooks';
import { NEW_FORMS } from '../../../language/forms.ts';
import { offerName, refusalOf, tidyName } from '../../../language/names.ts';
import { namesTakenIn } from '../../../language/program/reach.ts';
import { t } from '../../i18n/translate.ts';
import { useStudio } from '../../studio/context.ts';
import { Button } from '../../ui/buttons.tsx';
import { Sentence } from '../../ui/Sentence.tsx';
import { refusedName } from '../fields/refused-name.ts';
import { useTyping } from './typing.ts';

interface Refusal {
  readonly reason: string;
  readonly offer: string;
}

interface NameBoxProps {
  readonly composition: { readonly key: string; readonly name: string };
  rename(name: string): void;
}

export function NameBox({ composition, rename }: NameBoxProps): JSX.Element {
  const { notices, project } = useStudio();
  const input = useRef<HTMLInputElement>(null);
  const refused = useSignal<Refusal | undefined>(undefined);
  const tryName = (typed: string): void => {
    const name = tidyName(typed);
    const taken = new Set(
      [...NEW_FORMS, ...namesTakenIn(project.program.peek())].filter((key) => key !== composition.key),
    );
    const refusal = name === composition.name ? undefined : refusalOf(name, 'stack', taken);
    refused.value = refusal && {
      reason: t('music.keepsName', { reason: refusedName(name, refusal), name: composition.name }),
      offer: offerName(name || composition.name, 'stack', taken),
    };
    if (!refusal) rename(name);
  };
  const typing = useTyping(composition.name, tryName);

  // A refusal that comes as the editor closes still has to be seen.
  useLayoutEffect(() => () => refused.value && notices.showToast(refused.value.reason), []);

  const { reason, offer } = refused.value ?? {};
  const answer = (name: string): void => {
    tryName(name);
    input.current?.focus();
  };
  return (
    <div class="composition-name">
      <input ref={input} aria-label={t('music.name')} spellcheck={false} autocapitalize="off" {...typing} />
      <Pencil size={18} aria-hidden />
      <div role="alert">
        {reason && (
          <div class="composition-refusal">
            <p>
              <Sentence text={reason} />
            </p>
            {offer && offer !== composition.name && (
              <Button look="primary" label={t('blocks.use', { what: offer })} onClick={() => answer(offer)} />
            )}
            <Button label={t('tools.close')} onClick={() => answer(composition.name)} />
          </div>
        )}
      </div>
    </div>
  );
}
