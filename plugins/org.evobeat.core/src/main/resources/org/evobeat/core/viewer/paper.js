// ECG paper on a canvas: its grid, its labels, and traces on it.

/** @typedef {{left: number, top: number, width: number, height: number}} Box */

const COLOURS = Object.fromEntries(
  ['ink', 'faint', 'rule', 'blue', 'abnormal', 'other', 'paper', 'fine-grid', 'bold-grid'].map(name => [
    name,
    getComputedStyle(document.documentElement).getPropertyValue(`--${name}`).trim(),
  ]),
);
const FONT = '11px system-ui, sans-serif';
const BOLD_FONT = 'bold 12px system-ui, sans-serif';

/** A large square is five small ones. The first of each list is standard paper, and the rest serve other zooms. */
const SQUARE_SECONDS = [0.2, 1, 5, 30, 60, 300, 1800, 3600, 6 * 3600, 24 * 3600];
const STANDARD_SQUARE_MILLIVOLTS = 0.5;
const SMALLEST_SQUARE_PIXELS = 12;
const SMALLEST_FINE_PIXELS = 3;

/**
 * Fits a canvas to its place on the page and to the screen's pixels, and clears it.
 * @param {HTMLElement} element
 */
function cleanCanvas(element) {
  const canvas = /** @type {HTMLCanvasElement} */ (element);
  const [width, height] = [canvas.clientWidth, canvas.clientHeight].map(pixels => Math.max(1, Math.round(pixels * devicePixelRatio)));
  if (canvas.width !== width || canvas.height !== height) Object.assign(canvas, {width, height});
  const pen = /** @type {CanvasRenderingContext2D} */ (canvas.getContext('2d'));
  pen.setTransform(devicePixelRatio, 0, 0, devicePixelRatio, 0, 0);
  pen.clearRect(0, 0, canvas.clientWidth, canvas.clientHeight);
  return pen;
}

/**
 * @param {CanvasRenderingContext2D} pen
 * @param {string} text
 * @param {number} x
 * @param {number} y of the text's middle
 * @param {{colour?: string, align?: CanvasTextAlign, font?: string}} style
 */
function write(pen, text, x, y, {colour = COLOURS.faint, align = 'center', font = FONT} = {}) {
  Object.assign(pen, {fillStyle: colour, textAlign: align, textBaseline: 'middle', font});
  pen.fillText(text, x, y);
}

/**
 * The multiples of a step between two values.
 * @param {number} step
 * @param {number} from
 * @param {number} to
 */
function multiples(step, from, to) {
  const first = Math.ceil(from / step - 1e-9);
  return Array.from({length: clamp(Math.floor(to / step) - first + 1, 0, 5000)}, (_, index) => (first + index) * step);
}

class Paper {
  /**
   * @param {CanvasRenderingContext2D} pen
   * @param {Box} box
   * @param {{start: number, pixelsPerSecond: number, middleMillivolts: number, pixelsPerMillivolt: number}} scale
   */
  constructor(pen, box, {start, pixelsPerSecond, middleMillivolts, pixelsPerMillivolt}) {
    this.pen = pen;
    this.box = box;
    this.start = start;
    this.end = start + box.width / pixelsPerSecond;
    this.pixelsPerSecond = pixelsPerSecond;
    this.pixelsPerMillivolt = pixelsPerMillivolt;
    this.highest = middleMillivolts + box.height / 2 / pixelsPerMillivolt;
    this.lowest = this.highest - box.height / pixelsPerMillivolt;
    this.squareSeconds = SQUARE_SECONDS.find(seconds => seconds * pixelsPerSecond >= SMALLEST_SQUARE_PIXELS) ?? 24 * 3600;
    this.squareMillivolts = STANDARD_SQUARE_MILLIVOLTS;
    while (this.squareMillivolts * pixelsPerMillivolt < SMALLEST_SQUARE_PIXELS) this.squareMillivolts *= 10;
    while (this.squareMillivolts * pixelsPerMillivolt > Math.max(box.height, 150)) this.squareMillivolts /= 10;
  }

  /** @param {number} time */
  x(time) {
    return this.box.left + (time - this.start) * this.pixelsPerSecond;
  }

  /** @param {number} millivolts */
  y(millivolts) {
    return this.box.top + (this.highest - millivolts) * this.pixelsPerMillivolt;
  }

  get squareInWords() {
    return `A large square is ${duration(this.squareSeconds)} by ${plain(this.squareMillivolts)} mV`;
  }

  /** @param {() => void} draw is kept within the paper */
  clipped(draw) {
    const {pen, box} = this;
    pen.save();
    pen.beginPath();
    pen.rect(box.left, box.top, box.width, box.height);
    pen.clip();
    draw();
    pen.restore();
  }

  grid() {
    const {pen, box} = this;
    pen.fillStyle = COLOURS.paper;
    pen.fillRect(box.left, box.top, box.width, box.height);
    for (const parts of [5, 1]) {
      pen.fillStyle = COLOURS[parts === 1 ? 'bold-grid' : 'fine-grid'];
      const [seconds, millivolts] = [this.squareSeconds / parts, this.squareMillivolts / parts];
      if (seconds * this.pixelsPerSecond >= SMALLEST_FINE_PIXELS) {
        multiples(seconds, this.start, this.end).forEach(time => pen.fillRect(Math.floor(this.x(time)), box.top, 1, box.height));
      }
      if (millivolts * this.pixelsPerMillivolt >= SMALLEST_FINE_PIXELS) {
        multiples(millivolts, this.lowest, this.highest).forEach(level => pen.fillRect(box.left, Math.floor(this.y(level)), box.width, 1));
      }
    }
    const labelled = this.squareMillivolts * (this.squareMillivolts * this.pixelsPerMillivolt < 22 ? 2 : 1);
    const margin = 4 / this.pixelsPerMillivolt;
    for (const level of multiples(labelled, this.lowest + margin, this.highest - margin)) {
      write(pen, `${plain(level)} mV`, box.left - 5, this.y(level), {align: 'right'});
    }
  }

  /**
   * @param {number} y
   * @param {(time: number, step: number) => string} label
   */
  timeLabels(y, label) {
    const ROOM = 64;
    const step = [0.04, 0.2, 1, 2, 5, 10, 30, 60, 120, 300, 600, 1800, 3600, 7200, 6 * 3600, 12 * 3600, 24 * 3600]
      .find(seconds => seconds * this.pixelsPerSecond >= ROOM) ?? 48 * 3600;
    for (const time of multiples(step, this.start, this.end - ROOM / 3 / this.pixelsPerSecond)) {
      write(this.pen, label(time, step), this.x(time), y);
    }
  }

  /**
   * @param {Stretch} stretch
   * @param {{colour: string, width: number, dashes?: number[], millivolts?: number}} style may shift it upwards
   */
  trace(stretch, {colour, width, dashes = [], millivolts = 0}) {
    const MOST_POINTS_A_PIXEL = 5;
    this.clipped(() => {
      Object.assign(this.pen, {strokeStyle: colour, fillStyle: colour, lineWidth: width, lineJoin: 'round'});
      this.pen.setLineDash(dashes);
      this.pen.translate(0, -millivolts * this.pixelsPerMillivolt);
      if (stretch.lows === stretch.highs && stretch.step * this.pixelsPerSecond * MOST_POINTS_A_PIXEL > 1) this.line(stretch);
      else this.envelope(stretch);
    });
  }

  /** @param {Stretch} stretch */
  line({start, step, lows: samples}) {
    this.pen.beginPath();
    samples.forEach((value, at) => {
      if (Number.isNaN(value)) return;
      const [x, y] = [this.x(start + at * step), this.y(value)];
      if (Number.isFinite(samples[at - 1])) this.pen.lineTo(x, y);
      else this.pen.moveTo(x, y);
    });
    this.pen.stroke();
  }

  /**
   * A bar in each column of pixels from its least to its greatest value, so that no spike is lost.
   * @param {Stretch} stretch
   */
  envelope({start, step, lows, highs}) {
    const [left, pixelsPerValue] = [this.x(start), step * this.pixelsPerSecond];
    for (let at = 0; at < lows.length; ) {
      const column = Math.floor(left + at * pixelsPerValue);
      const end = clamp(Math.ceil((column + 1 - left) / pixelsPerValue), at + 1, lows.length);
      let [low, high] = [Infinity, -Infinity];
      // Single samples join up with the one before.
      for (let index = lows === highs && at > 0 ? at - 1 : at; index < end; index++) {
        if (lows[index] < low) low = lows[index];
        if (highs[index] > high) high = highs[index];
      }
      if (low <= high) this.pen.fillRect(column, this.y(high) - 0.5, 1, (high - low) * this.pixelsPerMillivolt + 1);
      at = end;
    }
  }
}
