// Holds what the user has chosen, and draws it at most once a frame. The body is aria-busy until all is drawn.

class Viewer {
  /**
   * @param {PageData} page
   * @param {EcgRecord} record
   */
  constructor(page, record) {
    this.page = page;
    this.overview = new Overview();
    this.view = new Viewport(record, stripBox());
    this.chosen = NO_BEAT;
    /** What the explanation is of, so that moving the paper does not rebuild it. */
    this.explained = '';
    this.stale = false;
    this.drawing = false;
  }

  /**
   * Starts at a beat that is worth a look, and not among the first, of which a model knows little.
   * @param {EcgRecord} record
   */
  show(record) {
    const FIRST_BEATS = 10;
    const {abnormal, labelled} = record.beats;
    describeRecord(this, record);
    this.view = new Viewport(record, stripBox());
    this.chosen = NO_BEAT;
    if (labelled.length > 0) this.reveal(abnormal.find(beat => beat >= FIRST_BEATS) ?? abnormal[0] ?? labelled[0]);
  }

  /** The time that zooming keeps in place. */
  get focus() {
    const time = this.view.record.beats.times[this.chosen];
    return time >= this.view.start && time <= this.view.end ? time : this.view.middle;
  }

  standard() {
    const {focus} = this;
    this.view.standard();
    this.view.centreOn(focus);
  }

  /** @param {number} beat */
  choose(beat) {
    this.chosen = beat;
  }

  /**
   * Chooses a beat and brings it to the middle, at a zoom at which it can be seen.
   * @param {number} beat
   */
  reveal(beat) {
    if (this.view.pixelsPerSecond < PIXELS_FOR_A_LABEL) this.view.standard();
    this.choose(beat);
    this.view.centreOn(this.view.record.beats.times[beat]);
  }

  /**
   * Goes to the next of some beats, from the chosen one if it is in sight. After the last comes the first.
   * @param {number[]} among
   * @param {number} direction 1 or -1
   */
  jump(among, direction) {
    if (among.length === 0) return;
    const {times} = this.view.record.beats;
    const from = times[this.chosen] === this.focus ? this.chosen : firstFrom(times, direction > 0 ? this.view.start : this.view.end) - 0.5;
    const place = direction > 0 ? firstFrom(among, from + 0.25) : firstFrom(among, from) - 1;
    this.reveal(among[(place + among.length) % among.length]);
  }

  /** @param {number} direction 1 or -1 */
  step(direction) {
    const {beats} = this.view.record;
    const from = beats.times[this.chosen] === this.focus ? this.chosen + direction : beats.nearest(this.focus);
    if (beats.count > 0) this.reveal(clamp(from, 0, beats.count - 1));
  }

  /** @param {(view: Viewport) => void} [change] */
  update(change) {
    change?.(this.view);
    this.stale = true;
    if (!this.drawing) this.drawWhileStale().catch(fail);
  }

  async drawWhileStale() {
    this.drawing = true;
    document.body.setAttribute('aria-busy', 'true');
    try {
      while (this.stale) {
        await new Promise(requestAnimationFrame);
        this.stale = false;
        await this.draw();
      }
    } finally {
      this.drawing = false;
      document.body.setAttribute('aria-busy', 'false');
    }
  }

  async draw() {
    const wanted = Number(inputById('record').value);
    if (wanted !== this.view.record.index) this.show(await openRecord(this.page, wanted));
    const {view, chosen} = this;
    const subject = [wanted, chosen, document.body.clientWidth, devicePixelRatio].join();
    if (subject !== this.explained) {
      this.explained = subject;
      byId('beat').hidden = chosen === NO_BEAT;
      byId('hint').hidden = chosen !== NO_BEAT;
      if (chosen !== NO_BEAT) await explain(this.page, view.record, chosen);
    }
    const shown = {signal: inputById('show-signal').checked || !view.record.other, other: inputById('show-other').checked};
    await drawStrip(view, chosen, shown);
    await this.overview.draw(view);
  }

  /** Out of sight, as in another tab of KNIME, the page has no size. If it opened so, its scale is chosen only now. */
  resized() {
    const size = stripBox();
    if (size.width <= 1) return;
    const {middle, size: before} = this.view;
    this.view.size = size;
    if (before.width <= 1) this.show(this.view.record);
    else this.view.centreOn(middle);
  }
}

/** @param {Error} error */
function fail(error) {
  showCaution(`The viewer cannot go on: ${error.message}`);
  document.body.setAttribute('aria-busy', 'false');
  console.error(error);
}

async function start() {
  if (typeof DecompressionStream === 'undefined') throw new Error('it needs a browser from 2023 or later.');
  /** @type {PageData} */
  const page = await readJson('page');
  const record = await openRecord(page, page.opening);
  const viewer = new Viewer(page, record);
  connectToolbar(viewer);
  connectGestures(viewer);
  // With labels, the beats are the subject. Without, it is what the filter did.
  inputById('show-other').checked = record.beats.labelled.length === 0;
  viewer.update(() => viewer.show(record));
  new ResizeObserver(() => viewer.update(() => viewer.resized())).observe(byId('strip'));
  return viewer;
}

const started = start().catch(fail);
