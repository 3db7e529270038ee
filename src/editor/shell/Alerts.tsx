import './alerts.css';
import { Download, Info, TriangleAlert, X } from 'lucide-preact';
import type { JSX } from 'preact';
import { messages } from '../messages/index.ts';
import { saveProjectFile } from '../projects/files/saving.ts';
import { shelf } from '../projects/session.ts';
import { alert, dismissAlert, hasCrashed } from './alert-state.ts';

const text = messages.projects;

export function Alerts(): JSX.Element {
  const fault = shelf.fault.value;
  const danger = hasCrashed.value ? text.crashed : fault && text.cannotSave[fault];
  return (
    <div class="alerts" role="alert">
      {danger && (
        <div class="alert danger">
          <TriangleAlert aria-hidden />
          <p>{danger}</p>
          <button type="button" class="button primary" onClick={saveProjectFile}>
            <Download size={20} aria-hidden />
            {text.saveFile}
          </button>
          {hasCrashed.value && (
            <button type="button" class="button" onClick={() => location.reload()}>
              {text.reload}
            </button>
          )}
        </div>
      )}
      {alert.value && (
        <div class="alert">
          <Info aria-hidden />
          <p>{alert.value}</p>
          <button type="button" class="icon-button" aria-label={messages.tools.close} onClick={dismissAlert}>
            <X aria-hidden />
          </button>
        </div>
      )}
    </div>
  );
}
