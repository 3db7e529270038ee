import './board-button.css';
import { CircleCheck, CircuitBoard } from 'lucide-preact';
import type { JSX } from 'preact';
import { messages } from '../messages/index.ts';
import { benches } from '../table/bench.ts';
import { openBoardWindow } from './reconnect.ts';

export function BoardButton(): JSX.Element {
  const isConnected = benches.value.some((bench) => bench.standIn.value);
  const Icon = isConnected ? CircleCheck : CircuitBoard;
  return (
    <button
      type="button"
      class={isConnected ? 'button board-connected' : 'button'}
      title={isConnected ? messages.board.connectedTitle : undefined}
      onClick={openBoardWindow}
    >
      <Icon size={20} aria-hidden />
      <span>{messages.board.title}</span>
    </button>
  );
}
