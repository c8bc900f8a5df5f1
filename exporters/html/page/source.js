// The source text that the certificate quotes, with the selected step's span marked.
class SourceView {
  constructor(page) {
    this.page = page;
    this.sources = page.derivation.sources;
    this.lineStarts = this.sources.map(({ text }) => SourceView.#findLines(text));
    this.current = 0;
    this.span = null;
    this.box = byId("source");
    this.list = new RowList(this.box, (first, last) => this.#makeRows(first, last));
    byId("source-pane").hidden = this.sources.length === 0;
    this.files = new FileTree(this.sources, (source) => this.#choose(source));
    this.box.addEventListener("mousemove", (event) => this.#hover(event));
    for (const name of ["mouseleave", "scroll"]) {
      this.box.addEventListener(name, () => (byId("tip").hidden = true));
    }
    this.box.addEventListener("mouseup", (event) => event.target !== this.box && this.#pick());
    if (this.sources.length > 0) this.#open(0);
  }

  static #findLines(text) {
    const starts = [0];
    for (const { index } of text.matchAll(/\n/g)) starts.push(index + 1);
    if (!text.endsWith("\n")) starts.push(text.length + 1);
    return starts;
  }

  mark(span) {
    this.span = span;
    if (!span) return this.list.refresh();
    this.#open(span.source);
    this.list.bringIntoView(this.#lineOf(span));
    const mark = this.box.querySelector("mark");
    const left = mark?.offsetLeft ?? 0;
    const inView =
      left >= this.box.scrollLeft && left < this.box.scrollLeft + this.box.clientWidth - 40;
    if (!inView) this.box.scrollLeft = left - this.box.clientWidth / 3;
  }

  describe(span) {
    const { name, text } = this.sources[span.source];
    const line = this.#lineOf(span);
    const before = text.slice(this.lineStarts[span.source][line], span.begin);
    return `${name}:${line + 1}:${[...before].length + 1}`;
  }

  // The character at a place, or null. Lines and columns count from 1.
  at(file, line, column) {
    const source = file ? this.sources.findIndex(({ name }) => name === file) : this.current;
    const starts = this.lineStarts[source] ?? [];
    if (line < 1 || line >= starts.length) return null;
    const characters = [...this.sources[source].text.slice(starts[line - 1], starts[line] - 1)];
    if (column < 1 || column > characters.length) return null;
    const begin = starts[line - 1] + characters.slice(0, column - 1).join("").length;
    return { source, begin, end: begin + 1 };
  }

  #lineOf({ source, begin }) {
    const starts = this.lineStarts[source];
    let [low, high] = [0, starts.length - 1];
    while (high - low > 1) {
      const middle = (low + high) >> 1;
      if (starts[middle] <= begin) low = middle;
      else high = middle;
    }
    return low;
  }

  // Opens a file at its top, and goes to the first of its outermost phrases.
  #choose(source) {
    const first = this.page.derivation.firstSpan(source);
    this.#open(source);
    this.box.scrollTo(0, 0);
    if (first) this.page.tree.reveal(first.step, first);
  }

  // Shows the type of the narrowest phrase under the pointer or, if the display file does not say
  // where types are, the conclusion of its step.
  #hover(event) {
    const { derivation, notation } = this.page;
    const { types } = derivation.calculus;
    const hasTypes = types.some((slot) => slot !== null);
    const begin = event.buttons ? null : this.#offsetAt(event.clientX, event.clientY);
    const accepts = (step) => !hasTypes || derivation.listed(types, step) !== undefined;
    const stretch = { source: this.current, begin, end: begin + 1 };
    const span = begin === null ? null : derivation.spanAround(stretch, accepts);
    const tip = byId("tip");
    tip.hidden = !span;
    if (!span) return;
    const text = this.sources[this.current].text.slice(span.begin, span.end);
    const type = () => [Notation.hole(derivation.listed(types, span.step), "v")];
    tip.replaceChildren(
      element("div", "subject", cutShort(text.slice(0, 400).replace(/\s+/g, " "), 60)),
      element("div", "phrase", notation.nodes(hasTypes ? type() : notation.brief(span.step), 300, false)),
    );
    tip.style.left = "0";
    tip.style.left = `${Math.max(0, Math.min(event.clientX, innerWidth - tip.offsetWidth - 8))}px`;
    const fitsBelow = event.clientY + 18 + tip.offsetHeight < innerHeight;
    tip.style.top = `${event.clientY + (fitsBelow ? 18 : -12 - tip.offsetHeight)}px`;
  }

  // The offset of the character at a point of the window, or null.
  #offsetAt(x, y) {
    const row = document.elementFromPoint(x, y)?.closest("#source .row");
    const texts = row && document.createTreeWalker(row, NodeFilter.SHOW_TEXT);
    const range = new Range();
    while (texts?.nextNode()) {
      const node = texts.currentNode;
      const reaches = (end) => {
        range.setStart(node, 0);
        range.setEnd(node, end);
        const { left, right } = range.getBoundingClientRect();
        return left <= x && x < right;
      };
      if (!reaches(node.length)) continue;
      let [low, high] = [0, node.length];
      while (high - low > 1) {
        const middle = (low + high) >> 1;
        if (reaches(middle)) high = middle;
        else low = middle;
      }
      return this.#offset(node, low);
    }
    return null;
  }

  #open(source) {
    this.current = source;
    byId("file-name").textContent = this.sources[source].name;
    this.files.mark(source);
    this.list.refresh(this.lineStarts[source].length - 1);
  }

  #makeRows(first, last) {
    const rows = [];
    for (let line = first; line < last; line++) {
      const starts = this.lineStarts[this.current];
      const text = this.sources[this.current].text.slice(starts[line], starts[line + 1] - 1);
      const marked = this.span?.source === this.current ? [this.span.begin, this.span.end] : [0, 0];
      const [begin, end] = marked.map((offset) => Math.max(0, offset - starts[line]));
      const inside = text.slice(begin, end);
      const mark = inside ? element("mark", "", inside) : "";
      const row = element("div", "row", text.slice(0, begin), mark, text.slice(end));
      row.dataset.line = line + 1;
      rows.push(row);
    }
    return rows;
  }

  #offset(node, offset) {
    const row = (node instanceof Element ? node : node.parentElement).closest("#source .row");
    if (!row) return null;
    const before = new Range();
    before.setStart(row, 0);
    before.setEnd(node, offset);
    return this.lineStarts[this.current][row.dataset.line - 1] + before.toString().length;
  }

  #pick() {
    if (getSelection().rangeCount === 0) return;
    const range = getSelection().getRangeAt(0);
    let begin = this.#offset(range.startContainer, range.startOffset);
    let end = this.#offset(range.endContainer, range.endOffset);
    if (begin === null || end === null) return;
    const isBlank = (offset) => /\s/.test(this.sources[this.current].text[offset]);
    while (begin < end && isBlank(begin)) begin++;
    while (begin < end && isBlank(end - 1)) end--;
    this.page.search.around({ source: this.current, begin, end });
    byId("tree").focus();
  }
}
