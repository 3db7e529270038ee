import './printing.css';
import { type JSX, render } from 'preact';

export interface Printable {
  draw(): JSX.Element;
  /** Called once it has been laid out, out of sight. */
  fit?(paper: HTMLElement): void;
  /** Of those on offer, the one with the highest is printed. */
  readonly rank: number;
}

/** What goes on paper in place of the editor, however printing was started. */
export class Printing {
  private readonly offers = new Set<Printable>();
  private paper: HTMLElement | undefined;

  constructor() {
    window.addEventListener('beforeprint', () => this.layOut());
    window.addEventListener('afterprint', () => this.tidy());
  }

  /** It is on offer until the function that this gives is called. */
  offer(printable: Printable): () => void {
    this.offers.add(printable);
    return () => this.offers.delete(printable);
  }

  private layOut(): void {
    const [chosen] = [...this.offers].sort((a, b) => b.rank - a.rank);
    this.tidy();
    if (!chosen) return;
    this.paper = Object.assign(document.createElement('div'), { className: 'for-printing true-colours' });
    document.body.append(this.paper);
    render(chosen.draw(), this.paper);
    chosen.fit?.(this.paper);
  }

  private tidy(): void {
    if (this.paper) render(null, this.paper);
    this.paper?.remove();
    this.paper = undefined;
  }
}
