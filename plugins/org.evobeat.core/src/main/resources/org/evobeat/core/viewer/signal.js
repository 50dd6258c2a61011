// Reads a stretch of a signal from the level of Pyramid.java that suits the zoom.

/**
 * The least and greatest millivolts in each of some equal spans of time, with NaN where the signal is missing. For
 * single samples the two arrays are one.
 * @typedef {{start: number, step: number, lows: Float32Array, highs: Float32Array}} Stretch
 */

const COARSEST_LEVEL = 2;

/**
 * The inverse of Track.java.
 * @param {Uint8Array} bytes
 */
function decodeChunk(bytes) {
  const step = new DataView(bytes.buffer).getFloat32(0);
  const values = new Float32Array(bytes.length);
  let count = 0;
  let steps = 0;
  for (let at = Float32Array.BYTES_PER_ELEMENT; at < bytes.length; ) {
    let code = 0;
    for (let shift = 0, more = true; more; shift += 7) {
      code |= (bytes[at] & 0x7f) << shift;
      more = bytes[at++] > 0x7f;
    }
    if (code > 0) steps += ((code - 1) >>> 1) ^ -((code - 1) & 1);
    values[count++] = code > 0 ? steps * step : NaN;
  }
  return values.subarray(0, count);
}

const signalChunks = new RecentBlocks(128, async id => decodeChunk(await readBytes(id)));

class Signal {
  /**
   * @param {string} id
   * @param {{rate: number, length: number}} size
   * @param {PageData} page
   */
  constructor(id, {rate, length}, page) {
    this.id = id;
    this.rate = rate;
    this.length = length;
    this.seconds = length / rate;
    this.page = page;
  }

  /**
   * Covers the times with at least as many spans as there are pixels, or with single samples.
   * @param {number} from
   * @param {number} to
   * @param {number} pixels
   * @returns {Promise<Stretch>}
   */
  async read(from, to, pixels) {
    const factor = this.page.levelFactor;
    let level = 0;
    while (level < COARSEST_LEVEL && factor ** (level + 1) * pixels <= (to - from) * this.rate) level++;
    const step = factor ** level / this.rate;
    const count = Math.ceil(this.length / factor ** level);
    const first = clamp(Math.floor(from / step), 0, count);
    const end = clamp(Math.ceil(to / step) + 1, first, count);
    const tracks = level === 0 ? ['0'] : [`${level}-low`, `${level}-high`];
    const [lows, highs = lows] = await Promise.all(tracks.map(track => this.values(track, first, end)));
    return {start: first * step, step, lows, highs};
  }

  /**
   * @param {string} track
   * @param {number} first
   * @param {number} end
   */
  async values(track, first, end) {
    const size = this.page.valuesInChunk;
    const values = new Float32Array(end - first);
    for (let at = first; at < end; at += size - (at % size)) {
      const chunk = await signalChunks.get(`${this.id}-${track}-${Math.floor(at / size)}`);
      values.set(chunk.subarray(at % size, (at % size) + end - at), at - first);
    }
    return values;
  }

  /** The millivolts that most of the record stays within, so that an artefact does not set the scale. */
  async usualRange() {
    const {lows, highs} = await this.read(0, this.seconds, 1);
    const [least, greatest] = [lows, highs].map(values => values.filter(Number.isFinite).sort());
    if (least.length === 0) return {low: -1, high: 1};
    const skipped = Math.floor(0.15 * least.length);
    const [low, high] = [least[skipped], greatest[greatest.length - 1 - skipped]];
    return high > low ? {low, high} : {low: low - 1, high: low + 1};
  }
}

/**
 * The least and greatest known value. With none, the low is above the high.
 * @param {Stretch} stretch
 */
function extentOf({lows, highs}) {
  let low = Infinity;
  let high = -Infinity;
  for (let at = 0; at < lows.length; at++) {
    if (lows[at] < low) low = lows[at];
    if (highs[at] > high) high = highs[at];
  }
  return {low, high};
}
