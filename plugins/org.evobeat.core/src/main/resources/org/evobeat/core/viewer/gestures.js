// The mouse, the wheel, touch and the keyboard.

/** A pointer that moves less than this has clicked. */
const DRAG_PIXELS = 4;

/** @param {Viewer} viewer */
function connectGestures(viewer) {
  connectStrip(viewer);
  connectOverview(viewer);
  connectKeys(viewer);
}

/** @param {Viewer} viewer */
function connectStrip(viewer) {
  const strip = byId('strip');
  /** @type {(view: Viewport, event: MouseEvent) => number} */
  const timeAt = (view, event) => view.start + (event.offsetX - GUTTER) / view.pixelsPerSecond;
  let lastX = 0;
  strip.addEventListener('pointerdown', event => {
    if (event.button !== 0) return;
    lastX = event.clientX;
    strip.setPointerCapture(event.pointerId);
  });
  strip.addEventListener('pointermove', event => {
    const moved = event.clientX - lastX;
    if (!strip.hasPointerCapture(event.pointerId) || (Math.abs(moved) < DRAG_PIXELS && !strip.classList.contains('dragged'))) return;
    strip.classList.add('dragged');
    lastX = event.clientX;
    viewer.update(view => view.moveTo(view.start - moved / view.pixelsPerSecond));
  });
  strip.addEventListener('pointerup', event => {
    if (!strip.hasPointerCapture(event.pointerId) || strip.classList.contains('dragged')) return;
    viewer.update(view => viewer.choose(view.record.beats.nearest(timeAt(view, event))));
  });
  strip.addEventListener('lostpointercapture', () => strip.classList.remove('dragged'));
  strip.addEventListener(
    'wheel',
    event => {
      event.preventDefault();
      const PIXELS_A_LINE = 30;
      const [across, down] = [event.deltaX, event.deltaY].map(delta => delta * (event.deltaMode === WheelEvent.DOM_DELTA_PIXEL ? 1 : PIXELS_A_LINE));
      viewer.update(view => {
        if (event.shiftKey || Math.abs(across) > Math.abs(down)) view.moveTo(view.start + (across || down) / view.pixelsPerSecond);
        // A touchpad's pinch comes as a wheel with Ctrl, in small steps.
        else view.zoom(2 ** clamp(-down / (event.ctrlKey ? 50 : 250), -1, 1), timeAt(view, event));
      });
    },
    {passive: false},
  );
}

/** @param {Viewer} viewer */
function connectOverview(viewer) {
  const {canvas} = viewer.overview;
  /** @param {PointerEvent} event */
  const follow = event => viewer.update(view => view.centreOn(viewer.overview.timeAt(event.offsetX, view.record)));
  canvas.addEventListener('pointerdown', event => {
    canvas.setPointerCapture(event.pointerId);
    follow(event);
  });
  canvas.addEventListener('pointermove', event => {
    if (canvas.hasPointerCapture(event.pointerId)) follow(event);
  });
}

/** @param {Viewer} viewer */
function connectKeys(viewer) {
  /** @type {(direction: number) => (view: Viewport, shift: boolean) => void} */
  const sideways = direction => (view, shift) => (shift ? viewer.step(direction) : view.moveTo(view.start + (direction * view.seconds) / 5));
  /** @type {Record<string, (view: Viewport, shift: boolean) => void>} */
  const keys = {
    arrowleft: sideways(-1),
    arrowright: sideways(1),
    home: view => view.moveTo(0),
    end: view => view.moveTo(Infinity),
    '+': view => view.zoom(ZOOM_STEP, viewer.focus),
    '=': view => view.zoom(ZOOM_STEP, viewer.focus),
    '-': view => view.zoom(1 / ZOOM_STEP, viewer.focus),
    0: () => viewer.standard(),
    a: (view, shift) => viewer.jump(view.record.beats.abnormal, shift ? -1 : 1),
    w: (view, shift) => viewer.jump(view.record.beats.wrong, shift ? -1 : 1),
  };
  document.addEventListener('keydown', event => {
    const action = keys[event.key.toLowerCase()];
    const typing = event.target === byId('time') || event.target === byId('record');
    if (!action || typing || event.ctrlKey || event.metaKey || event.altKey) return;
    event.preventDefault();
    viewer.update(view => action(view, event.shiftKey));
  });
}
