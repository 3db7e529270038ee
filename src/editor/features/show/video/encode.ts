// Fetched when a video is first made.
import {
  AudioSample,
  AudioSampleSource,
  BufferTarget,
  CanvasSource,
  canEncodeAudio,
  canEncodeVideo,
  MovOutputFormat,
  Mp4OutputFormat,
  Output,
  WebMOutputFormat,
} from 'mediabunny';
import type { Project } from '../../../../project/project.ts';
import { t } from '../../../i18n/translate.ts';
import { FRAME_RATE, STAGE_SIZE, type Take } from './take.ts';

const PICTURE = { width: STAGE_SIZE[0], height: 720, bitrate: 2_500_000 };
const SOUND = { numberOfChannels: 1, sampleRate: 48_000, bitrate: 96_000 };
const MARGIN = 24;

/** Best first. A Safari with no audio encoder gets plain samples, which QuickTime's own kind of file can hold. */
const FORMATS = [
  { name: 'mp4', ending: 'mp4', video: 'avc', audio: 'aac' },
  { name: 'opus', ending: 'mp4', video: 'avc', audio: 'opus' },
  { name: 'mov', ending: 'mov', video: 'avc', audio: 'pcm-s16' },
  { name: 'webm', ending: 'webm', video: 'vp9', audio: 'opus' },
  { name: 'webm', ending: 'webm', video: 'vp8', audio: 'opus' },
] as const;
const CONTAINERS = { mp4: Mp4OutputFormat, mov: MovOutputFormat, webm: WebMOutputFormat };

export type VideoFormat = (typeof FORMATS)[number];

export async function bestFormat(): Promise<VideoFormat | undefined> {
  for (const format of FORMATS)
    if ((await canEncodeVideo(format.video, PICTURE)) && (await canEncodeAudio(format.audio, SOUND)))
      return format;
  return undefined;
}

function drawTitle(pen: CanvasRenderingContext2D, { name, about }: Project, look: CSSStyleDeclaration): void {
  const { width, height } = PICTURE;
  const middle = (STAGE_SIZE[1] + height) / 2;
  const maker = about?.maker.trim() ? t('show.by', { name: about.maker }) : '';
  pen.fillStyle = look.getPropertyValue('--bar');
  pen.fillRect(0, 0, width, height);
  pen.fillStyle = '#fff';
  pen.textBaseline = 'middle';
  pen.textAlign = 'right';
  pen.font = `700 28px ${look.fontFamily}`;
  const makerWidth = Math.min(width / 3, pen.measureText(maker).width);
  pen.fillText(maker, width - MARGIN, middle, width / 3);
  pen.textAlign = 'left';
  pen.font = `900 38px ${look.fontFamily}`;
  pen.fillText(name, MARGIN, middle, width - makerWidth - 3 * MARGIN);
}

async function imageOf(svg: string): Promise<HTMLImageElement> {
  const image = new Image();
  // The page's policy lets in no other kind of address.
  image.src = `data:image/svg+xml,${encodeURIComponent(svg)}`;
  await image.decode();
  return image;
}

/** `goOn` hears what share is done, and may answer false to give up. */
export async function encode(
  take: Take,
  project: Project,
  format: VideoFormat,
  goOn: (share: number) => boolean,
): Promise<ArrayBuffer | undefined> {
  const { width, height, bitrate } = PICTURE;
  const canvas = Object.assign(document.createElement('canvas'), { width, height });
  const pen = canvas.getContext('2d', { alpha: false });
  if (!pen) throw new Error('There is no canvas.');
  const look = getComputedStyle(document.body);
  drawTitle(pen, project, look);
  pen.fillStyle = look.getPropertyValue('--table');

  const output = new Output({ format: new CONTAINERS[format.ending](), target: new BufferTarget() });
  const pictures = new CanvasSource(canvas, { codec: format.video, bitrate });
  const sound = new AudioSampleSource({ codec: format.audio, bitrate: SOUND.bitrate });
  output.addVideoTrack(pictures, { frameRate: FRAME_RATE });
  output.addAudioTrack(sound);
  try {
    await output.start();
    const sample = new AudioSample({
      ...SOUND,
      format: 'f32',
      timestamp: 0,
      data: take.samples(SOUND.sampleRate),
    });
    await sound.add(sample).finally(() => sample.close());
    sound.close();
    let drawn: string | undefined;
    for (let frame = 0; frame < take.frameCount; frame++) {
      if (!goOn(frame / take.frameCount)) return undefined;
      const picture = take.pictureAt(frame);
      if (picture && picture !== drawn) {
        const image = await imageOf(picture);
        pen.fillRect(0, 0, ...STAGE_SIZE);
        pen.drawImage(image, 0, 0, ...STAGE_SIZE);
        drawn = picture;
      }
      await pictures.add(frame / FRAME_RATE, 1 / FRAME_RATE);
    }
    await output.finalize();
    return output.target.buffer ?? undefined;
  } finally {
    if (output.state === 'started') await output.cancel();
  }
}
