// The heading, the buttons and the legend.

const ZOOM_STEP = 1.6;

/** @param {string} id */
function inputById(id) {
  return /** @type {HTMLInputElement} */ (byId(id));
}

/** @param {Viewer} viewer */
function connectToolbar(viewer) {
  const {page} = viewer;
  document.title = byId('title').textContent = page.title;
  byId('about').textContent = `${page.model ? `${page.model}. ` : ''}EvoBeat ${page.version} is no medical device.`;
  page.cautions.forEach(text => showCaution(`${text}.`));
  page.records.forEach((name, index) => byId('record').append(new Option(name, String(index), false, index === page.opening)));
  byId('record').addEventListener('change', () => viewer.update());
  ['show-signal', 'show-other'].forEach(id => byId(id).addEventListener('change', () => viewer.update()));

  /** @type {Record<string, (view: Viewport) => void>} */
  const buttons = {
    'previous-abnormal': view => viewer.jump(view.record.beats.abnormal, -1),
    'next-abnormal': view => viewer.jump(view.record.beats.abnormal, 1),
    'previous-wrong': view => viewer.jump(view.record.beats.wrong, -1),
    'next-wrong': view => viewer.jump(view.record.beats.wrong, 1),
    'zoom-out': view => view.zoom(1 / ZOOM_STEP, viewer.focus),
    'zoom-in': view => view.zoom(ZOOM_STEP, viewer.focus),
    lower: view => view.amplify(1 / Math.SQRT2),
    taller: view => view.amplify(Math.SQRT2),
    reset: () => viewer.standard(),
    whole: view => view.zoom(0, 0),
  };
  Object.entries(buttons).forEach(([id, action]) => byId(id).addEventListener('click', () => viewer.update(action)));

  const time = inputById('time');
  const goToTime = () => {
    const seconds = parseTime(time.value.trim());
    time.setCustomValidity(Number.isNaN(seconds) && time.value !== '' ? 'Give seconds, m:ss or h:mm:ss' : '');
    if (time.reportValidity() && time.value !== '') viewer.update(view => view.centreOn(seconds));
  };
  time.addEventListener('change', goToTime);
  // The same time again is no change.
  time.addEventListener('keydown', event => event.key === 'Enter' && goToTime());
}

/** @param {string} text */
function showCaution(text) {
  byId('cautions').append(make('p', 'caution', text));
}

/**
 * @param {Viewer} viewer
 * @param {EcgRecord} record
 */
function describeRecord(viewer, {facts, beats, other, otherShift}) {
  byId('facts').textContent = facts.join(' · ');
  // Where nothing was judged, a count of 0 would read as good news.
  byId('abnormal-beats').hidden = beats.labelled.length === 0 && !beats.hasReference;
  byId('wrong-beats').hidden = !(beats.hasReference && beats.hasMarks) && beats.wrong.length === 0;
  byId('signals').hidden = other === undefined;
  byId('signal-name').textContent = viewer.page.signalName;
  byId('other-name').textContent = viewer.page.otherName + (otherShift === 0 ? '' : `, shifted by ${plain(otherShift)} mV`);
  for (const [kind, marked] of Object.entries({abnormal: beats.abnormal, wrong: beats.wrong})) {
    byId(`${kind}-count`).textContent = `(${grouped(marked.length)})`;
    ['previous', 'next'].forEach(way => byId(`${way}-${kind}`).toggleAttribute('disabled', marked.length === 0));
  }

  const MOST_CLASSES = 20;
  const classes = beats.byClass().slice(0, MOST_CLASSES).map(({label, beats: members}) => {
    const button = make('button', '', ...named(beats, label), ` (${grouped(members.length)})`);
    button.title = `Next beat of class ${label}`;
    button.addEventListener('click', () => viewer.update(() => viewer.jump(members, 1)));
    return button;
  });
  const unlabelled = beats.times.some((_, beat) => beats.isMarked(beat) && beats.predicted(beat) === undefined);
  byId('classes').replaceChildren(
    ...classes,
    make('span', '', unlabelled ? '▾ detected, with no label' : ''),
    make('span', '', beats.wrong.length > 0 ? '✕ differs from the reference' : ''),
  );
}
