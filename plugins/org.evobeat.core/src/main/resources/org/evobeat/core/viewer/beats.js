// A record's beats in order of time, as BeatIndex.java paired and judged them. A beat goes by its index.

/**
 * The columns hold indices of labels, or -1.
 * @typedef {object} BeatData
 * @property {string} normal
 * @property {string[]} labels
 * @property {string[]} meanings
 * @property {Verdict[]} verdictNames
 * @property {number[]} gaps samples since the beat before
 * @property {number[]} predicted
 * @property {number[]} actual
 * @property {number[]} reference
 * @property {number[]} referenceShifts
 * @property {number[]} verdicts
 * @typedef {'UNJUDGED' | 'RIGHT' | 'WRONG_CLASS' | 'FALSE_DETECTION' | 'MISSED' | 'REFERENCE_ONLY'} Verdict
 */

const NO_BEAT = -1;

/**
 * The first place in a sorted list whose value is not below this one.
 * @param {ArrayLike<number>} sorted
 * @param {number} value
 */
function firstFrom(sorted, value) {
  let [low, high] = [0, sorted.length];
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (sorted[middle] < value) low = middle + 1;
    else high = middle;
  }
  return low;
}

class Beats {
  /**
   * @param {BeatData} data
   * @param {number} fileRate
   */
  constructor(data, fileRate) {
    this.data = data;
    this.fileRate = fileRate;
    this.count = data.gaps.length;
    let sample = 0;
    this.times = data.gaps.map(gap => (sample += gap) / fileRate);
    /** The place of a beat's details is its place in this list. */
    this.labelled = this.where(beat => data.predicted[beat] >= 0);
    this.hasMarks = this.times.some((_, beat) => this.isMarked(beat));
    this.hasReference = data.reference.some(label => label >= 0);
    /** The model's labels count if there are any, and else the reference's. */
    this.classes = this.labelled.length > 0 ? data.predicted : data.reference;
    this.abnormal = this.where(beat => this.isAbnormal(data.labels[this.classes[beat]]));
    this.wrong = this.where(beat => this.isWrong(beat));
  }

  /** @param {(beat: number) => boolean} wanted */
  where(wanted) {
    const found = [];
    for (let beat = 0; beat < this.count; beat++) if (wanted(beat)) found.push(beat);
    return found;
  }

  /**
   * @param {number} beat
   * @returns {string | undefined}
   */
  predicted(beat) {
    return this.data.labels[this.data.predicted[beat]];
  }

  /**
   * @param {number} beat
   * @returns {string | undefined}
   */
  reference(beat) {
    return this.data.labels[this.data.reference[beat]];
  }

  /**
   * What the reference counts as among the model's classes.
   * @param {number} beat
   * @returns {string | undefined}
   */
  actual(beat) {
    return this.data.labels[this.data.actual[beat]];
  }

  /** @param {number} beat */
  referenceTime(beat) {
    return this.times[beat] + this.data.referenceShifts[beat] / this.fileRate;
  }

  /** @param {number} beat */
  verdict(beat) {
    return this.data.verdictNames[this.data.verdicts[beat]];
  }

  /**
   * Whether a detector or a model has marked it, and not only the reference.
   * @param {number} beat
   */
  isMarked(beat) {
    return this.verdict(beat) !== 'MISSED' && this.verdict(beat) !== 'REFERENCE_ONLY';
  }

  /** @param {number} beat */
  isWrong(beat) {
    const verdict = this.verdict(beat);
    return verdict === 'WRONG_CLASS' || verdict === 'FALSE_DETECTION' || verdict === 'MISSED';
  }

  /** @param {string | undefined} label */
  isAbnormal(label) {
    return label !== undefined && label !== this.data.normal;
  }

  /** @param {number} beat */
  isAbnormalByReference(beat) {
    return this.isAbnormal(this.actual(beat) ?? this.reference(beat));
  }

  /** @param {string} label */
  meaning(label) {
    return this.data.meanings[this.data.labels.indexOf(label)] ?? '';
  }

  /** The beats of each class, with the largest class first. */
  byClass() {
    /** @type {number[][]} */
    const members = this.data.labels.map(() => []);
    this.classes.forEach((label, beat) => members[label]?.push(beat));
    return members
      .map((beats, label) => ({label: this.data.labels[label], beats}))
      .filter(({beats}) => beats.length > 0)
      .sort((a, b) => b.beats.length - a.beats.length);
  }

  /** @param {number} time */
  nearest(time) {
    const after = Math.min(firstFrom(this.times, time), this.count - 1);
    return after > 0 && time - this.times[after - 1] < this.times[after] - time ? after - 1 : after;
  }

  /**
   * The next beat in a direction that the same detector or annotator saw.
   * @param {number} beat
   * @param {number} direction 1 or -1
   */
  neighbour(beat, direction) {
    for (let other = beat + direction; other >= 0 && other < this.count; other += direction) {
      if (!this.isMarked(beat) || this.verdict(other) !== 'MISSED') return other;
    }
    return NO_BEAT;
  }

  /**
   * A beat close by that counts as normal, to compare with.
   * @param {number} beat
   */
  normalNear(beat) {
    const MOST_BEATS_AWAY = 50;
    for (let away = 1; away <= MOST_BEATS_AWAY; away++) {
      for (const other of [beat - away, beat + away]) {
        if (this.data.labels[this.classes[other]] === this.data.normal && !this.isWrong(other)) return other;
      }
    }
    return NO_BEAT;
  }
}
