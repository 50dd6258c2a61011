// The chosen beat enlarged, over a normal beat, with a gate for each bound that its rules set on a sample.

/**
 * Times count from the beat's mark, and levels are in millivolts.
 * @typedef {{number: number, time: number, low: number, high: number, value: number, holds: boolean}} Gate
 */

const CLOSE_UP = {before: 0.35, after: 0.5};
const GATE_NUMBER_PIXELS = 17;

/**
 * @param {EcgRecord} record
 * @param {number} beat
 * @param {Frame | undefined} frame
 * @param {Test[]} tests
 */
async function drawCloseUp({signal, beats}, beat, frame, tests) {
  const mark = frame ? frame.mark / signal.rate : beats.times[beat];
  const {before, after} = frame ? {before: (frame.before + 4) / signal.rate, after: (frame.after + 4) / signal.rate} : CLOSE_UP;
  /** @param {number} time */
  const around = async time => {
    const stretch = await signal.read(time - before, time + after, Infinity);
    return {...stretch, start: stretch.start - time};
  };
  const own = await around(mark);
  const normal = beats.normalNear(beat);
  const usual = normal === NO_BEAT ? undefined : await around(beats.times[normal]);
  const gates = frame ? gatesOf(tests, frame, signal.rate) : [];

  const canvas = byId('close-up');
  const width = Math.max(1, canvas.clientWidth - GUTTER);
  const rows = numberRows(gates, width / (before + after));
  const top = 2 + GATE_NUMBER_PIXELS * Math.max(0, ...rows.map(row => row + 1));
  const box = {left: GUTTER, top, width, height: Math.max(1, canvas.clientHeight - top - TIME_LABELS_HEIGHT)};
  const {low, high} = levelsToShow(usual ? [own, usual] : [own], gates);
  const paper = new Paper(cleanCanvas(canvas), box, {
    start: -before,
    pixelsPerSecond: width / (before + after),
    middleMillivolts: (low + high) / 2,
    pixelsPerMillivolt: (0.85 * box.height) / (high - low),
  });
  paper.grid();
  paper.timeLabels(box.top + box.height + 10, time => `${plain(Math.round(1000 * time))} ms`);
  paper.clipped(() => gates.forEach(gate => drawGate(paper, gate)));
  if (usual) paper.trace(usual, {colour: COLOURS.faint, width: 1.2, dashes: [4, 3]});
  paper.trace(own, {colour: COLOURS.ink, width: 2});
  gates.forEach((gate, index) => drawPassage(paper, gate, top - GATE_NUMBER_PIXELS * (rows[index] + 0.5)));

  byId('caption').textContent = [
    'Solid: this beat.',
    usual ? `Dashed: the normal beat at ${clockTime(beats.times[normal], 1)}.` : '',
    gates.length > 0 ? 'Each numbered bar is a condition: the trace must pass through it. ● passes, ✕ fails.' : '',
  ].join(' ');
}

/**
 * @param {Test[]} tests
 * @param {Frame} frame
 * @param {number} rate
 * @returns {Gate[]}
 */
function gatesOf(tests, {zero, scale}, rate) {
  return tests.flatMap(({number, condition: {offset, low = -Infinity, high = Infinity}, value, holds}) =>
    offset === undefined
      ? []
      : [{number, holds, time: offset / rate, low: zero + scale * low, high: zero + scale * high, value: zero + scale * Number(value ?? NaN)}],
  );
}

/**
 * For each gate, the row in which its number finds room.
 * @param {Gate[]} gates
 * @param {number} pixelsPerSecond
 */
function numberRows(gates, pixelsPerSecond) {
  const MOST_ROWS = 4;
  /** @type {number[]} */
  const rows = [];
  for (const gate of gates) {
    const taken = rows.filter((_, other) => Math.abs(gates[other].time - gate.time) * pixelsPerSecond < GATE_NUMBER_PIXELS);
    let row = 0;
    while (taken.includes(row) && row < MOST_ROWS - 1) row++;
    rows.push(row);
  }
  return rows;
}

/**
 * The traces, and the bounds that are not far from them.
 * @param {Stretch[]} stretches
 * @param {Gate[]} gates
 */
function levelsToShow(stretches, gates) {
  const levels = stretches.map(extentOf).flatMap(({low, high}) => [low, high]).filter(Number.isFinite);
  const [low, high] = [Math.min(...levels), Math.max(...levels)];
  if (!(high > low)) return {low: (levels[0] ?? 0) - 1, high: (levels[0] ?? 0) + 1};
  const near = gates.flatMap(gate => [gate.low, gate.high]).filter(bound => Math.abs(bound - (low + high) / 2) < high - low);
  return {low: Math.min(low, ...near), high: Math.max(high, ...near)};
}

/**
 * A bar over the levels that the condition allows, with a cap at each bound.
 * @param {Paper} paper
 * @param {Gate} gate
 */
function drawGate(paper, {time, low, high}) {
  const {pen, box} = paper;
  const x = Math.round(paper.x(time));
  const [top, bottom] = [high, low].map(level => clamp(paper.y(level), box.top - 5, box.top + box.height + 5));
  pen.fillStyle = '#0072b230';
  pen.fillRect(x, box.top, 1, box.height);
  pen.fillStyle = '#0072b250';
  pen.fillRect(x - 3, top, 7, bottom - top);
  pen.fillStyle = COLOURS.blue;
  [top, bottom].forEach(y => pen.fillRect(x - 6, y - 1, 13, 2.5));
}

/**
 * The gate's number, and where the beat passes it.
 * @param {Paper} paper
 * @param {Gate} gate
 * @param {number} numberY
 */
function drawPassage(paper, {number, time, value, holds}, numberY) {
  const {pen} = paper;
  const x = Math.round(paper.x(time)) + 0.5;
  /** @type {(y: number, radius: number, colour: string) => void} */
  const disc = (y, radius, colour) => {
    pen.fillStyle = colour;
    pen.beginPath();
    pen.arc(x, y, radius, 0, 2 * Math.PI);
    pen.fill();
  };
  disc(numberY, 8, COLOURS.blue);
  write(pen, String(number), x, numberY + 0.5, {colour: '#fff'});
  disc(paper.y(value), holds ? 5 : 8, '#fff');
  if (holds) disc(paper.y(value), 3.5, COLOURS.ink);
  else drawCross(pen, x, paper.y(value), 4.5);
}
