// The whole record in one line, with its abnormal and wrong beats, and the part that is on the paper.

const COUNTS_ROOM = 14;

class Overview {
  constructor() {
    this.canvas = byId('overview');
    /** All but the moving frame, which is drawn once for each record and width. */
    this.background = document.createElement('canvas');
    this.backgroundIsOf = '';
  }

  /** @returns {Box} */
  get box() {
    const {clientWidth, clientHeight} = this.canvas;
    return {left: GUTTER, top: COUNTS_ROOM, width: Math.max(1, clientWidth - GUTTER), height: Math.max(1, clientHeight - 2 * COUNTS_ROOM)};
  }

  /**
   * @param {number} x from the canvas's left edge
   * @param {EcgRecord} record
   */
  timeAt(x, record) {
    return ((x - this.box.left) / this.box.width) * record.seconds;
  }

  /** @param {Viewport} view */
  async draw(view) {
    const {record} = view;
    const {box} = this;
    const subject = [record.index, box.width, devicePixelRatio].join();
    if (subject !== this.backgroundIsOf) {
      await this.drawBackground(record);
      this.backgroundIsOf = subject;
    }
    const pen = cleanCanvas(this.canvas);
    pen.drawImage(this.background, 0, 0, this.canvas.clientWidth, this.canvas.clientHeight);
    const width = clamp((view.seconds / record.seconds) * box.width, 4, box.width);
    const left = Math.min(box.left + (view.start / record.seconds) * box.width, box.left + box.width - width);
    Object.assign(pen, {fillStyle: '#0072b226', strokeStyle: COLOURS.blue, lineWidth: 2});
    pen.fillRect(left, 1, width, this.canvas.clientHeight - 4);
    pen.strokeRect(left + 1, 1, width - 2, this.canvas.clientHeight - 4);
  }

  /** @param {EcgRecord} record */
  async drawBackground({signal, seconds, range, beats}) {
    const {box} = this;
    const whole = await signal.read(0, seconds, box.width);
    const pen = cleanCanvas(this.canvas);
    const paper = new Paper(pen, box, {
      start: 0,
      pixelsPerSecond: box.width / seconds,
      middleMillivolts: (range.low + range.high) / 2,
      pixelsPerMillivolt: (0.8 * box.height) / (range.high - range.low),
    });
    paper.trace(whole, {colour: '#a3acb9', width: 1});
    write(pen, 'Record', box.left - 5, box.top + box.height / 2, {align: 'right'});
    for (const {name, marked, colour, top} of [
      {name: 'Abnormal', marked: beats.abnormal, colour: COLOURS.abnormal, top: 3},
      {name: 'Wrong', marked: beats.wrong, colour: COLOURS.ink, top: box.top + box.height + 1},
    ]) {
      if (marked.length > 0) write(pen, name, box.left - 5, top + 5, {align: 'right'});
      drawCounts(paper, marked.map(beat => beats.times[beat]), colour, top);
    }
    const {width, height} = pen.canvas;
    Object.assign(this.background, {width, height}).getContext('2d')?.drawImage(pen.canvas, 0, 0);
  }
}

/**
 * A tick in each column of pixels that has some of these times. Over a long record most have, so more make it taller.
 * @param {Paper} paper
 * @param {number[]} times
 * @param {string} colour
 * @param {number} top
 */
function drawCounts(paper, times, colour, top) {
  const HEIGHT = 10;
  const counts = new Uint32Array(Math.ceil(paper.box.left + paper.box.width) + 1);
  times.forEach(time => counts[Math.floor(paper.x(time))]++);
  const most = Math.max(...counts);
  paper.pen.fillStyle = colour;
  counts.forEach((count, x) => {
    const height = Math.max(3, Math.round((HEIGHT * count) / most));
    if (count > 0) paper.pen.fillRect(x, top + HEIGHT - height, most === 1 ? 2 : 1, height);
  });
}
