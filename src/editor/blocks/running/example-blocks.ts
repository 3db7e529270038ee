import { svgResize, type WorkspaceSvg } from 'blockly/core';
import type { RunningTrack } from '../../../cricket/cricket.ts';
import { parseProgram } from '../../../language/program/program.ts';
import type { Job } from '../../runtime/job.ts';
import { badgeOf, MARKED_TRACKS, type Progress } from '../../runtime/runs.ts';
import { placeNewStacks } from '../arrange.ts';
import { injectPicture, USUAL_SCALE } from '../inject.ts';
import { JobBlocks, jobForBlock } from '../job-blocks.ts';
import { Sync } from '../sync.ts';
import { flash, RunningMark } from './marks.ts';

/** Both sides together, in pixels. */
const MARGINS = 32;

function fitAndCentre(workspace: WorkspaceSvg): void {
  svgResize(workspace);
  const box = workspace.getBlocksBoundingBox();
  const { width, height } = workspace.getMetricsManager().getViewMetrics();
  // It is hidden while the table or Build has the room.
  if (width <= MARGINS) return;
  const scale = Math.min(
    USUAL_SCALE,
    (width - MARGINS) / box.getWidth(),
    (height - MARGINS) / box.getHeight(),
  );
  workspace.setScale(scale);
  workspace.translate(
    (width - (box.left + box.right) * scale) / 2,
    (height - (box.top + box.bottom) * scale) / 2,
  );
}

/** A program's blocks that cannot be edited, but show how far a run of them has got. */
export class ExampleBlocks {
  /** For its last stack. */
  readonly job: Job | undefined;
  private readonly workspace: WorkspaceSvg;
  private readonly jobs: JobBlocks;
  private readonly marks: ReadonlyMap<RunningTrack, RunningMark>;
  private readonly resizes = new ResizeObserver(() => fitAndCentre(this.workspace));

  constructor(
    private readonly host: HTMLElement,
    source: string,
  ) {
    this.workspace = injectPicture(host);
    const sync = new Sync(this.workspace);
    placeNewStacks(this.workspace, sync.load(parseProgram(source), []));
    this.resizes.observe(host);
    const last = this.workspace.getTopBlocks(false).at(-1);
    this.job = last && jobForBlock(last, sync);
    this.jobs = new JobBlocks(sync);
    this.marks = new Map(MARKED_TRACKS.map((track) => [track, new RunningMark(badgeOf(track), this.jobs)]));
  }

  showStart(): void {
    const top = this.job && this.jobs.topOf(this.job);
    if (top) flash(top);
  }

  showProgress(track: RunningTrack, progress: Progress | undefined): void {
    this.marks.get(track)?.update(progress);
  }

  dispose(): void {
    this.resizes.disconnect();
    this.workspace.dispose();
    this.host.replaceChildren();
  }
}
