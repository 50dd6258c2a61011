// Numbers and times as text, and text as elements. Nothing from a file is ever parsed as markup.

/**
 * @param {string} tag
 * @param {string} classes
 * @param {...(Node | string)} children
 */
function make(tag, classes, ...children) {
  const element = document.createElement(tag);
  element.className = classes;
  element.append(...children);
  return element;
}

/**
 * A class's label as the lanes draw it.
 * @param {string} label
 * @param {boolean} abnormal
 */
function tagOf(label, abnormal) {
  return make('span', abnormal ? 'tag abnormal' : 'tag', label);
}

/** @param {number} count */
function grouped(count) {
  return count.toLocaleString('en-US');
}

/**
 * Without the last digits that sums of decimal fractions leave.
 * @param {number} value
 */
function plain(value) {
  return String(Number(value.toPrecision(6))).replace('-', '−');
}

/**
 * Such as 2:05.4, or 1:02:05 from an hour on.
 * @param {number} seconds
 * @param {number} decimals
 */
function clockTime(seconds, decimals) {
  const rounded = Number(Math.max(0, seconds).toFixed(decimals));
  const minutes = Math.floor(rounded / 60);
  const rest = (rounded % 60).toFixed(decimals).padStart(decimals ? decimals + 3 : 2, '0');
  return minutes < 60 ? `${minutes}:${rest}` : `${Math.floor(minutes / 60)}:${String(minutes % 60).padStart(2, '0')}:${rest}`;
}

/**
 * Reads seconds, m:ss or h:mm:ss. Anything else is NaN.
 * @param {string} text
 */
function parseTime(text) {
  return /^(\d+:){0,2}\d+(\.\d*)?$/.test(text) ? text.split(':').reduce((sum, part) => sum * 60 + Number(part), 0) : NaN;
}

/** @param {number} seconds */
function duration(seconds) {
  if (seconds >= 3600) return `${plain(seconds / 3600)} h`;
  return seconds >= 60 ? `${plain(seconds / 60)} min` : `${plain(seconds)} s`;
}

/**
 * @param {number} value
 * @param {number} low
 * @param {number} high
 */
function clamp(value, low, high) {
  return Math.max(low, Math.min(high, value));
}
