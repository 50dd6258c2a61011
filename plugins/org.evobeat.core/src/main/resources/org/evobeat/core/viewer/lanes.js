// The two rows of marks above the paper: what was predicted or detected, and what the reference says.

const LANE_HEIGHT = 20;
const LANES_HEIGHT = 2 * LANE_HEIGHT + 10;
const UPPER_LANE = LANE_HEIGHT / 2;
const LOWER_LANE = LANES_HEIGHT - LANE_HEIGHT / 2 - 1;
const BETWEEN_LANES = (UPPER_LANE + LOWER_LANE) / 2;

/** With less room for a beat, labels give way to ticks. */
const PIXELS_FOR_A_LABEL = 16;

/**
 * @param {Paper} paper
 * @param {Beats} beats
 */
function drawLanes(paper, beats) {
  const {pen, box} = paper;
  const upperName = beats.labelled.length > 0 ? 'Predicted' : beats.hasMarks ? 'Detected' : '';
  write(pen, upperName, box.left - 5, UPPER_LANE, {align: 'right'});
  write(pen, beats.hasReference ? 'Reference' : '', box.left - 5, LOWER_LANE, {align: 'right'});
  const clearOfNames = paper.start + PIXELS_FOR_A_LABEL / 2 / paper.pixelsPerSecond;
  const [first, end] = [firstFrom(beats.times, clearOfNames), firstFrom(beats.times, paper.end)];
  if ((end - first) * PIXELS_FOR_A_LABEL > box.width) {
    drawTicks(paper, beats, first, end);
    return;
  }
  for (let beat = first; beat < end; beat++) {
    const x = paper.x(beats.times[beat]);
    const [predicted, reference] = [beats.predicted(beat), beats.reference(beat)];
    if (predicted !== undefined) drawLabel(pen, predicted, beats.isAbnormal(predicted), x, UPPER_LANE);
    else if (beats.isMarked(beat)) write(pen, '▾', x, UPPER_LANE, {colour: COLOURS.blue, font: '15px system-ui, sans-serif'});
    if (reference !== undefined) drawLabel(pen, reference, beats.isAbnormalByReference(beat), paper.x(beats.referenceTime(beat)), LOWER_LANE);
    if (beats.isWrong(beat)) {
      drawCross(pen, x, BETWEEN_LANES, 4);
      if (!beats.isMarked(beat)) write(pen, 'missed', x, UPPER_LANE, {colour: COLOURS.ink});
      if (reference === undefined) write(pen, 'no beat', x, LOWER_LANE, {colour: COLOURS.ink});
    }
  }
}

/**
 * An abnormal class is white on a filled tag, so that it stands out without its colour too.
 * @param {CanvasRenderingContext2D} pen
 * @param {string} label
 * @param {boolean} abnormal
 * @param {number} x
 * @param {number} y
 */
function drawLabel(pen, label, abnormal, x, y) {
  const MOST_LETTERS = 10;
  const text = label.length > MOST_LETTERS ? `${label.slice(0, MOST_LETTERS - 1)}…` : label;
  if (abnormal) {
    Object.assign(pen, {font: BOLD_FONT, fillStyle: COLOURS.abnormal});
    const width = Math.max(16, pen.measureText(text).width + 6);
    pen.beginPath();
    pen.roundRect(x - width / 2, y - 9, width, 17, 4);
    pen.fill();
  }
  write(pen, text, x, y, abnormal ? {colour: '#fff', font: BOLD_FONT} : {font: '12px system-ui, sans-serif'});
}

/**
 * @param {CanvasRenderingContext2D} pen
 * @param {number} x
 * @param {number} y
 * @param {number} radius
 */
function drawCross(pen, x, y, radius) {
  Object.assign(pen, {strokeStyle: COLOURS.ink, lineWidth: radius / 2});
  pen.beginPath();
  for (const side of [-radius, radius]) {
    pen.moveTo(x - radius, y - side);
    pen.lineTo(x + radius, y + side);
  }
  pen.stroke();
}

/**
 * A tick for each abnormal beat and a cross for each wrong one, as far as there is room.
 * @param {Paper} paper
 * @param {Beats} beats
 * @param {number} first
 * @param {number} end
 */
function drawTicks(paper, beats, first, end) {
  const {pen} = paper;
  const drawnUpTo = {upper: 0, lower: 0, between: 0};
  pen.fillStyle = COLOURS.abnormal;
  for (let beat = first; beat < end; beat++) {
    const x = Math.floor(paper.x(beats.times[beat]));
    if (x > drawnUpTo.upper && beats.isAbnormal(beats.predicted(beat))) pen.fillRect((drawnUpTo.upper = x), UPPER_LANE - 7, 1, 14);
    if (x > drawnUpTo.lower && beats.isAbnormalByReference(beat)) pen.fillRect((drawnUpTo.lower = x), LOWER_LANE - 7, 1, 14);
    if (x > drawnUpTo.between + 6 && beats.isWrong(beat)) drawCross(pen, (drawnUpTo.between = x), BETWEEN_LANES, 2.5);
  }
}
