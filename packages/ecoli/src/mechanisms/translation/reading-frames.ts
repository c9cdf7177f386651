import { memoize } from "../../cell/memoize.js";
import type { FittedParameters } from "../../parameters.js";

/** For each transcription unit, the proteins that it encodes, in order from its 5′ end. */
export interface ReadingFrames {
  /** Unit u has the frames from `starts[u]` up to `starts[u + 1]`. */
  starts: Int32Array;
  proteins: Int32Array;
  /** nt from the unit's 5′ end to each frame's. */
  offsets: Int32Array;
}

export const readingFrames: (parameters: FittedParameters) => ReadingFrames = memoize(findFrames);

function findFrames({ transcriptionUnits, cistrons }: FittedParameters): ReadingFrames {
  const { starts, indexes, values } = transcriptionUnits.cistrons;
  const frames: { protein: number; offset: number }[] = [];
  const frameStarts = new Int32Array(starts.length);
  for (let unit = 0; unit < starts.length - 1; unit++) {
    const own = [];
    for (let k = starts[unit]; k < starts[unit + 1]; k++) {
      const protein = cistrons.monomers[indexes[k]];
      if (protein >= 0) own.push({ protein, offset: values[k] });
    }
    frameStarts[unit + 1] = frames.push(...own.sort((a, b) => a.offset - b.offset));
  }
  return {
    starts: frameStarts,
    proteins: new Int32Array(frames.map(({ protein }) => protein)),
    offsets: new Int32Array(frames.map(({ offset }) => offset)),
  };
}
