// Opens one record of the page, and gives the types of what Page.java and Explainer.java write.

/**
 * @typedef {object} PageData
 * @property {string} title
 * @property {string} signalName
 * @property {string} otherName
 * @property {string} version
 * @property {string[]} cautions
 * @property {string[]} records
 * @property {number} opening the record to show first
 * @property {number} valuesInChunk
 * @property {number} beatsInChunk
 * @property {number} levelFactor
 * @property {string} [model]
 * @property {Rule[]} [rules]
 *
 * @typedef {{name: string, label: string, covered: number, correct: number, conditions: Condition[]}} Rule
 * @typedef {{text: string, low?: number, high?: number, ordinary?: number, offset?: number}} Condition
 * @typedef {{rule: number, note: string, holds: boolean[], values: (number | string | null)[]}} Finding
 * @typedef {{mark: number, before: number, after: number, zero: number, scale: number}} Frame
 *
 * @typedef {object} Details
 * @property {number} [confidence]
 * @property {string} [reason]
 * @property {string} [guess] the model's answer for a rejected beat
 * @property {string} [ruleText] where there is no model to give findings
 * @property {Finding[]} [findings]
 * @property {{label: string, score: number}[]} [scores]
 * @property {Frame} [frame] where the model's features are samples of this signal
 *
 * @typedef {Awaited<ReturnType<typeof openRecord>>} EcgRecord
 */

/** @type {RecentBlocks<Details[]>} */
const detailChunks = new RecentBlocks(8, readJson);

/**
 * @param {PageData} page
 * @param {number} index
 */
async function openRecord(page, index) {
  const id = `r${index}`;
  const data = await readJson(id);
  const beats = new Beats(await readJson(`${id}-beats`), data.fileRate);
  const signal = new Signal(`${id}-signal`, data.signal, page);
  const other = data.other ? new Signal(`${id}-other`, data.other, page) : undefined;
  const range = await signal.usualRange();
  const otherRange = other ? await other.usualRange() : range;
  const apart = otherRange.low > range.high || otherRange.high < range.low;
  return {
    index,
    facts: /** @type {string[]} */ (data.facts),
    seconds: Math.max(signal.seconds, 1 / signal.rate),
    signal,
    other,
    /** An electrode's offset can put a raw signal far off the paper. */
    otherShift: apart ? Number(((range.low + range.high - otherRange.low - otherRange.high) / 2).toPrecision(4)) : 0,
    range,
    /** The times at which noisy stretches start and end, in turn. */
    noiseEdges: /** @type {number[]} */ (data.noiseEdges).map(sample => sample / signal.rate),
    beats,

    /**
     * @param {number} beat
     * @returns {Promise<Details>}
     */
    async details(beat) {
      if (beats.predicted(beat) === undefined) return {};
      const place = firstFrom(beats.labelled, beat);
      return (await detailChunks.get(`${id}-details-${Math.floor(place / page.beatsInChunk)}`))[place % page.beatsInChunk];
    },
  };
}
