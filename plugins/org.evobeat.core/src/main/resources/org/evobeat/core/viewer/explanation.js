// What the page says of the chosen beat: its label against the reference, the reason, and the rules or scores.

/**
 * A condition as one beat met it. Tests are numbered on through all the beat's rules, as their gates are.
 * @typedef {{number: number, finding: Finding, condition: Condition, value: number | string | null, holds: boolean}} Test
 */

/**
 * @param {PageData} page
 * @param {EcgRecord} record
 * @param {number} beat
 */
async function explain(page, record, beat) {
  const details = await record.details(beat);
  const {findings = [], scores = [], frame} = details;
  const rules = page.rules ?? [];
  const tests = testsOf(page, details);

  const parts = [heading(record.beats, beat), withId('verdict', make('p', '', ...verdict(record.beats, beat, details)))];
  const reason = details.reason || (frame && reasonInGates(tests));
  if (reason) parts.push(withId('reason', make('p', '', 'Why: it ', make('b', '', reason), '.')));
  if (details.ruleText) parts.push(withId('rule-text', make('p', 'step', details.ruleText)));
  if (details.ruleText !== undefined && page.model === undefined) {
    parts.push(make('p', 'note', 'Connect the model to the ECG Viewer to see its grounds drawn.'));
  }
  for (const finding of findings) {
    parts.push(ruleSection(rules[finding.rule], finding, tests.filter(test => test.finding === finding), frame && record.signal.rate));
  }
  if (scores.length > 0) parts.push(scoreSection(scores, record.beats));
  byId('explanation').replaceChildren(...parts);
  await drawCloseUp(record, beat, frame, tests);
}

/**
 * @param {PageData} page
 * @param {Details} details
 * @returns {Test[]}
 */
function testsOf({rules = []}, {findings = []}) {
  return findings
    .flatMap(finding =>
      rules[finding.rule].conditions.map((condition, at) => ({finding, condition, value: finding.values[at], holds: finding.holds[at]})),
    )
    .map((test, index) => ({...test, number: index + 1}));
}

/**
 * A rule on samples has no words of its own, so this points to the picture.
 * @param {Test[]} tests
 */
function reasonInGates(tests) {
  const gates = tests.filter(test => test.condition.offset !== undefined);
  const fired = gates.filter(test => test.finding.holds.every(Boolean));
  const failed = gates.filter(test => !test.holds);
  /** @param {Test[]} some */
  const bars = some => `bar${some.length > 1 ? 's' : ''} ${new Intl.ListFormat('en-GB').format(some.map(test => String(test.number)))}`;
  return [fired.length > 0 && `passes through ${bars(fired)} in the picture`, failed.length > 0 && `misses ${bars(failed)} of the nearest other rule`]
    .filter(Boolean)
    .join(', and ');
}

/**
 * @param {string} id
 * @param {HTMLElement} element
 */
function withId(id, element) {
  return Object.assign(element, {id});
}

/**
 * @param {Beats} beats
 * @param {string} label
 */
function named(beats, label) {
  return [tagOf(label, beats.isAbnormal(label)), beats.meaning(label) && ` ${beats.meaning(label)}`];
}

/**
 * @param {Beats} beats
 * @param {number} beat
 */
function heading(beats, beat) {
  const predicted = beats.predicted(beat);
  const time = clockTime(beats.times[beat], 2);
  if (predicted !== undefined) return make('h2', '', `The beat at ${time} was called `, ...named(beats, predicted));
  return make('h2', '', `${beats.isMarked(beat) ? 'A detection' : 'A reference beat'} at ${time}`);
}

/**
 * @param {Beats} beats
 * @param {number} beat
 * @param {Details} details
 */
function verdict(beats, beat, {confidence, guess}) {
  const [reference, actual] = [beats.reference(beat), beats.actual(beat)];
  const opening = {
    RIGHT: '✓ Right. ',
    WRONG_CLASS: '✕ Wrong. ',
    FALSE_DETECTION: '✕ False detection: the reference has no beat here. ',
    MISSED: '✕ Missed by the detector. ',
    UNJUDGED: '',
    REFERENCE_ONLY: '',
  }[beats.verdict(beat)];
  const countsAs = actual !== undefined && actual !== reference ? `, which counts as ${actual}` : '';
  const unlabelled = beats.labelled.length > 0 && beats.predicted(beat) === undefined && beats.verdict(beat) !== 'MISSED';
  return [
    make('b', '', opening),
    ...(reference === undefined ? [] : ['The reference says ', ...named(beats, reference), `${countsAs}. `]),
    beats.hasReference || reference !== undefined ? '' : 'The record has no reference to compare with. ',
    unlabelled ? 'It is not among the predictions; it may have gone into training. ' : '',
    guess === undefined ? '' : `The model's best guess is ${guess}. `,
    confidence === undefined ? '' : `Confidence ${confidence.toFixed(2)}. `,
    make('span', 'note', `Sample ${Math.round(beats.times[beat] * beats.fileRate)}.`),
  ];
}

/**
 * @param {Rule} rule
 * @param {Finding} finding
 * @param {Test[]} tests
 * @param {number | undefined} rate of the signal, if samples are its features
 */
function ruleSection(rule, finding, tests, rate) {
  const fired = tests.every(test => test.holds);
  const claim = tests.length === 0 ? `no other rule fits, so ${rule.label}` : `${rule.label} if ${tests.length > 1 ? 'all these hold' : 'this holds'}`;
  const record = rule.covered > 0 ? `right for ${grouped(rule.correct)} of its ${grouped(rule.covered)} training beats` : '';
  const section = make('div', fired ? 'fired' : 'near-miss');
  if (finding.note) section.append(make('p', 'step', finding.note));
  section.append(make('h3', '', make('span', 'rule-name', rule.name), `: ${claim} `, make('small', '', record)));
  if (tests.length > 0) {
    const key = `▬\u00a0allowed, ◆\u00a0this\u00a0beat${tests.some(test => test.condition.ordinary !== undefined) ? ', ○\u00a0ordinary' : ''}`;
    const head = make('tr', '', make('th', ''), make('th', '', 'Condition'), make('th', 'value', 'This beat'), make('th', 'picture', key));
    section.append(make('table', '', head, ...tests.map(test => testRow(test, rate))));
  }
  return section;
}

/**
 * @param {Test} test
 * @param {number | undefined} rate
 */
function testRow({number, condition, value, holds}, rate) {
  const place = rate === undefined || condition.offset === undefined ? '' : placeInWords(condition.offset / rate);
  return make(
    'tr',
    holds ? 'holds' : 'fails',
    make('td', 'number', make('span', '', String(number))),
    make('td', '', make('span', 'condition', condition.text), ' ', make('small', '', place)),
    make('td', 'value', `${value ?? 'missing'} ${holds ? '✓' : '✕'}`),
    make('td', 'picture', typeof value === 'number' ? rangeBar(condition, value) : ''),
  );
}

/** @param {number} seconds from the mark */
function placeInWords(seconds) {
  return seconds === 0 ? 'the signal at the mark' : `the signal ${Math.round(1000 * Math.abs(seconds))} ms ${seconds < 0 ? 'before' : 'after'} the mark`;
}

/**
 * A line that spans the bounds, the beat's value and an ordinary beat's value or else zero.
 * @param {Condition} condition
 * @param {number} value
 */
function rangeBar({low, high, ordinary}, value) {
  const known = [low, high, ordinary ?? 0, value].filter(number => number !== undefined);
  const [least, greatest] = [Math.min(...known), Math.max(...known)];
  /** @param {number} number */
  const percent = number => (greatest > least ? 12 + (76 * (number - least)) / (greatest - least) : 50);
  const [from, to] = [low === undefined ? 0 : percent(low), high === undefined ? 100 : percent(high)];
  const bar = make('div', 'range', placed(`allowed${low === undefined ? '' : ' from'}${high === undefined ? '' : ' to'}`, from, to));
  if (ordinary !== undefined) bar.append(Object.assign(placed('ordinary', percent(ordinary)), {title: `An ordinary beat has about ${ordinary}`}));
  bar.append(placed('own', percent(value)));
  return bar;
}

/**
 * @param {string} classes
 * @param {number} from percent of the bar
 * @param {number} [to]
 */
function placed(classes, from, to) {
  const element = make('div', classes);
  Object.assign(element.style, {left: `${from}%`, width: to === undefined ? '' : `${to - from}%`});
  return element;
}

/**
 * @param {{label: string, score: number}[]} scores from the highest down
 * @param {Beats} beats
 */
function scoreSection(scores, beats) {
  const [least, greatest] = [Math.min(0, scores[scores.length - 1].score), Math.max(1, scores[0].score)];
  /** @param {number} score */
  const percent = score => (100 * (score - least)) / (greatest - least);
  const rows = scores.map(({label, score}) =>
    make(
      'tr',
      'score',
      make('td', '', ...named(beats, label)),
      make('td', 'value', score.toFixed(2)),
      make('td', 'picture', make('div', 'range', placed('allowed', percent(Math.min(0, score)), percent(Math.max(0, score))))),
    ),
  );
  return make('div', '', make('h3', '', 'The model\'s score for each class'), make('table', '', ...rows));
}
