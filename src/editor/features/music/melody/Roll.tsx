import type { JSX } from 'preact';
import { useLayoutEffect, useRef } from 'preact/hooks';
import { colourOfPitch, letterOf } from '../looks.ts';
import { endOf, notesOf } from '../model/melody.ts';
import { isBlack, PITCHES, rowOf, semitoneOf } from '../model/piano.ts';
import { columnsOf } from '../window/Sheet.tsx';
import type { Pen } from './pen.ts';

const LANES = PITCHES.map((pitch) => (
  <div
    key={pitch}
    class={isBlack(pitch) ? 'lane black' : semitoneOf(pitch) === 0 ? 'lane c' : 'lane'}
    style={{ '--row': rowOf(pitch) }}
  />
));

function Notes({ pen }: { pen: Pen }): JSX.Element {
  const playing = pen.openComposition.player.step.value ?? -1;
  const columns = columnsOf(pen.openComposition.score.value);
  const notes = notesOf(pen.steps.slice(0, columns)).map((note) => (
    <div
      key={note.start}
      class="roll-column"
      style={{
        '--at': note.start,
        '--length': note.length,
        '--row': rowOf(note.pitch),
        '--tint': colourOfPitch(note.pitch),
      }}
    >
      <div class="roll-marker" />
      <div class="roll-note" data-sounding={note.start <= playing && playing < endOf(note)}>
        {letterOf(note.pitch)}
        <span class="roll-note-end" />
      </div>
    </div>
  ));
  return <>{notes}</>;
}

function CursorMark({ pen }: { pen: Pen }): JSX.Element {
  const column = useRef<HTMLDivElement>(null);
  const cursor = pen.cursor.value;
  const columns = columnsOf(pen.openComposition.score.value);
  useLayoutEffect(() => {
    const target = cursor.reveals === 'square' ? column.current?.firstElementChild : column.current;
    if (cursor.reveals) target?.scrollIntoView({ block: 'nearest', inline: 'nearest' });
  }, [cursor]);
  return (
    <div
      ref={column}
      class="roll-cursor"
      data-at-end={pen.step >= columns}
      style={{ '--at': Math.min(pen.step, columns) }}
    >
      <div style={{ '--row': rowOf(cursor.pitch) }} />
    </div>
  );
}

/** The paper and its notes. A screen reader hears of them from the pen, as the cursor moves. */
export function Roll({ pen, onPress }: { pen: Pen; onPress(event: PointerEvent): void }): JSX.Element {
  return (
    <div class="roll" aria-hidden onPointerDown={onPress}>
      {LANES}
      <CursorMark pen={pen} />
      <Notes pen={pen} />
    </div>
  );
}
