// Unpacks the data that Blocks.java put into the page, when it is first needed.

/**
 * @param {string} id
 * @returns {HTMLElement}
 */
function byId(id) {
  const element = document.getElementById(id);
  if (!element) throw new Error(`The page lacks its part "${id}". The file may have been cut short.`);
  return element;
}

/** @param {string} id */
async function readBytes(id) {
  const text = atob(byId(id).textContent ?? '');
  const packed = new Uint8Array(text.length);
  for (let at = 0; at < text.length; at++) packed[at] = text.charCodeAt(at);
  const inflater = new DecompressionStream('deflate');
  const writer = inflater.writable.getWriter();
  const [bytes] = await Promise.all([new Response(inflater.readable).arrayBuffer(), writer.write(packed), writer.close()]);
  return new Uint8Array(bytes);
}

/** @param {string} id */
async function readJson(id) {
  return JSON.parse(new TextDecoder().decode(await readBytes(id)));
}

/**
 * Keeps the blocks that were used last, so that memory does not grow with the record.
 * @template T
 */
class RecentBlocks {
  /**
   * @param {number} capacity
   * @param {(id: string) => Promise<T>} read
   */
  constructor(capacity, read) {
    this.capacity = capacity;
    this.read = read;
    /** @type {Map<string, Promise<T>>} */
    this.kept = new Map();
  }

  /** @param {string} id */
  get(id) {
    const block = this.kept.get(id) ?? this.read(id);
    this.kept.delete(id);
    this.kept.set(id, block);
    const [oldest] = this.kept.keys();
    if (this.kept.size > this.capacity) this.kept.delete(oldest);
    return block;
  }
}
