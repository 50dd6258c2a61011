// The main picture: the signals on paper under the lanes of marks, with the chosen beat and its intervals.

/** Room for the labels on the left, which the overview leaves too. */
const GUTTER = 64;
const TIME_LABELS_HEIGHT = 18;

/** @returns {Box} */
function stripBox() {
  const {clientWidth, clientHeight} = byId('strip');
  return {
    left: GUTTER,
    top: LANES_HEIGHT,
    width: Math.max(1, clientWidth - GUTTER),
    height: Math.max(1, clientHeight - LANES_HEIGHT - TIME_LABELS_HEIGHT),
  };
}

/**
 * @param {Viewport} view
 * @param {number} chosen a beat, or NO_BEAT
 * @param {{signal: boolean, other: boolean}} shown
 */
async function drawStrip(view, chosen, shown) {
  const {record, start, end, pixelsPerSecond} = view;
  const box = stripBox();
  const [signal, other] = await Promise.all([
    shown.signal ? record.signal.read(start, end, box.width) : undefined,
    shown.other ? record.other?.read(start, end, box.width) : undefined,
  ]);
  if (signal) {
    view.keepOnPaper(extentOf(signal));
  } else if (other) {
    const {low, high} = extentOf(other);
    view.keepOnPaper({low: low + record.otherShift, high: high + record.otherShift});
  }

  // The view may have moved on while the samples were unpacked.
  const paper = new Paper(cleanCanvas(byId('strip')), box, {...view, start, pixelsPerSecond});
  paper.grid();
  paper.timeLabels(box.top + box.height + 10, (time, step) => clockTime(time, step < 0.1 ? 2 : step < 1 ? 1 : 0));
  paper.clipped(() => drawNoise(paper, record.noiseEdges));
  if (chosen !== NO_BEAT) drawChoice(paper, record.beats.times[chosen]);
  if (other) paper.trace(other, {colour: COLOURS.other, width: 1, millivolts: record.otherShift});
  if (signal) paper.trace(signal, {colour: COLOURS.ink, width: 1.5});
  if (chosen !== NO_BEAT) paper.clipped(() => drawIntervals(paper, record.beats, chosen));
  drawLanes(paper, record.beats);
  byId('span').textContent = `${clockTime(start, 1)} to ${clockTime(Math.min(end, record.seconds), 1)} of ${clockTime(record.seconds, 0)}`;
  byId('square').textContent = paper.squareInWords;
}

/**
 * @param {Paper} paper
 * @param {number[]} edges
 */
function drawNoise(paper, edges) {
  const {pen, box} = paper;
  for (let edge = firstFrom(edges, paper.start) & ~1; edge < edges.length && edges[edge] < paper.end; edge += 2) {
    const left = paper.x(Math.max(edges[edge], paper.start));
    const width = paper.x(Math.min(edges[edge + 1] ?? Infinity, paper.end)) - left;
    pen.fillStyle = '#56607026';
    pen.fillRect(left, box.top, width, box.height);
    if (width > 40) write(pen, 'noisy', left + 4, box.top + 9, {align: 'left'});
  }
}

/**
 * @param {Paper} paper
 * @param {number} time
 */
function drawChoice(paper, time) {
  const {pen, box} = paper;
  const half = clamp(0.12 * paper.pixelsPerSecond, 2, 40);
  if (time < paper.start || time > paper.end) return;
  Object.assign(pen, {fillStyle: '#0072b21c', strokeStyle: COLOURS.blue, lineWidth: 1});
  pen.beginPath();
  pen.roundRect(Math.round(paper.x(time) - half) + 0.5, 0.5, Math.round(2 * half), box.top + box.height - 1, 4);
  pen.fill();
  pen.stroke();
}

/**
 * Calipers for the two intervals before a beat and the one after it, by which earliness and pauses show.
 * @param {Paper} paper
 * @param {Beats} beats
 * @param {number} chosen
 */
function drawIntervals(paper, beats, chosen) {
  const ROOM = 52;
  const {pen, box} = paper;
  const before = beats.neighbour(chosen, -1);
  const row = [before === NO_BEAT ? NO_BEAT : beats.neighbour(before, -1), before, chosen, beats.neighbour(chosen, 1)];
  const times = row.filter(beat => beat !== NO_BEAT).map(beat => beats.times[beat]);
  const y = box.top + box.height - 10;
  times.slice(1).forEach((time, index) => {
    const [left, right] = [paper.x(times[index]), paper.x(time)];
    if (right - left < ROOM) return;
    pen.fillStyle = COLOURS.blue;
    pen.fillRect(left, y, right - left, 1);
    [left, right].forEach(x => pen.fillRect(Math.floor(x), y - 4, 1, 9));
    pen.fillStyle = COLOURS.paper;
    pen.fillRect((left + right) / 2 - 21, y - 7, 42, 14);
    write(pen, `${(time - times[index]).toFixed(2)} s`, (left + right) / 2, y + 1, {colour: COLOURS.blue});
  });
}
