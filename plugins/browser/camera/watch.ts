import { decode } from '../../verify/inputs/qr/decode.ts';
import { sharpen } from '../../verify/inputs/qr/picture.ts';
import { pictureOf } from '../media/image.ts';

const pauseMs = 100;
/** Low, as the next frame is a better use of the time. */
const effort = 2;

/** Resolves to the text of the first code in view, or to undefined once aborted. */
export async function watchForCode(
  video: HTMLVideoElement,
  stream: MediaStream,
  signal: AbortSignal,
): Promise<string | undefined> {
  for (let frame = 0; !signal.aborted; frame++) {
    if (!stream.active) throw new Error('The camera stopped.');
    if (video.videoWidth > 0) {
      const picture = pictureOf(video, { width: video.videoWidth, height: video.videoHeight }, 1920);
      // Many webcams cannot focus on what is held close.
      const text = decode(frame % 2 ? sharpen(picture, 3) : picture, effort)?.text;
      if (text) return text;
    }
    await new Promise((resolve) => setTimeout(resolve, pauseMs));
  }
  return undefined;
}
