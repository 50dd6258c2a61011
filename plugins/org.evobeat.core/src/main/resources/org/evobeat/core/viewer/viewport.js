// Which part of a record is on the paper, and at what scale.

/** Standard paper runs at 25 mm a second, with 10 mm to a millivolt. */
const MM_A_SECOND = 25;
const MM_A_MILLIVOLT = 10;
const MOST_PIXELS_A_SECOND = 5000;

class Viewport {
  /**
   * @param {EcgRecord} record
   * @param {{width: number, height: number}} size of the paper, in pixels
   */
  constructor(record, size) {
    this.record = record;
    this.size = size;
    this.start = 0;
    this.pixelsPerSecond = 1;
    this.pixelsPerMillivolt = 1;
    this.middleMillivolts = 0;
    this.standard();
    this.moveTo(0);
  }

  get seconds() {
    return this.size.width / this.pixelsPerSecond;
  }

  get end() {
    return this.start + this.seconds;
  }

  get middle() {
    return this.start + this.seconds / 2;
  }

  /** Makes the paper's squares square, unless the signal would then be far too large or too small to read. */
  standard() {
    const {low, high} = this.record.range;
    const middle = this.middle;
    const fitting = (0.85 * this.size.height) / (high - low) / MM_A_MILLIVOLT;
    const pixelsPerMm = clamp(fitting, 3, clamp(this.size.width / 120, 4, 8));
    const readable = fitting > 0.8 * pixelsPerMm && fitting < 6 * pixelsPerMm;
    this.pixelsPerSecond = MM_A_SECOND * pixelsPerMm;
    this.pixelsPerMillivolt = MM_A_MILLIVOLT * (readable ? pixelsPerMm : fitting);
    this.middleMillivolts = (low + high) / 2;
    this.centreOn(middle);
  }

  /** @param {number} start */
  moveTo(start) {
    this.start = clamp(start, 0, this.record.seconds - this.seconds);
  }

  /** @param {number} time */
  centreOn(time) {
    this.moveTo(time - this.seconds / 2);
  }

  /**
   * @param {number} factor above 1 to enlarge
   * @param {number} fixedTime stays where it is on the paper
   */
  zoom(factor, fixedTime) {
    const pixels = (fixedTime - this.start) * this.pixelsPerSecond;
    const whole = Math.min(this.size.width / this.record.seconds, this.pixelsPerSecond);
    this.pixelsPerSecond = clamp(this.pixelsPerSecond * factor, whole, MOST_PIXELS_A_SECOND);
    this.moveTo(fixedTime - pixels / this.pixelsPerSecond);
  }

  /** @param {number} factor */
  amplify(factor) {
    const fitting = this.size.height / (this.record.range.high - this.record.range.low);
    this.pixelsPerMillivolt = clamp(this.pixelsPerMillivolt * factor, fitting / 50, fitting * 50);
  }

  /**
   * Follows a wandering baseline, but only as far as it must, so that the trace does not bob while it is dragged.
   * @param {{low: number, high: number}} shown
   */
  keepOnPaper({low, high}) {
    if (low > high) return;
    const half = (0.48 * this.size.height) / this.pixelsPerMillivolt;
    const limits = [high - half, low + half];
    this.middleMillivolts = clamp(this.middleMillivolts, Math.min(...limits), Math.max(...limits));
  }
}
