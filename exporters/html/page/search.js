// Finds steps by number, rule, text or place in the source, and walks through what it found.
class Search {
  static room = 240;
  static slice = 25; // Milliseconds of searching between two chances for the page to respond.

  constructor(page) {
    this.page = page;
    this.box = byId("search");
    this.#reset();
    this.box.addEventListener("input", () => this.#start(this.box.value.trim()));
    this.box.addEventListener("keydown", (event) => {
      if (event.key === "Enter") this.advance(event.shiftKey ? -1 : 1);
      if (event.key === "Escape") byId("tree").focus();
      if (event.key === "Escape" || event.key === "Enter") event.preventDefault();
    });
    byId("next-match").addEventListener("click", () => this.advance(1));
    byId("previous-match").addEventListener("click", () => this.advance(-1));
  }

  focus() {
    this.box.focus();
    this.box.select();
  }

  around(stretch) {
    this.#reset();
    const { span, steps } = this.page.derivation.stepsAround(stretch);
    this.#found(steps, span);
  }

  advance(by) {
    if (this.matches.length === 0) return;
    this.at = (this.at + by + this.matches.length) % this.matches.length;
    this.page.tree.reveal(this.matches[this.at], this.span);
    this.#report();
  }

  #reset() {
    clearTimeout(this.timer);
    Object.assign(this, { matches: [], at: -1, span: null, timer: null });
  }

  #start(query) {
    const { derivation, source } = this.page;
    this.#reset();
    const number = /^#(\d+)$/.exec(query);
    const place = /^(?:(.+):)?(\d+):(\d+)$/.exec(query);
    const stretch = place && source.at(place[1], Number(place[2]), Number(place[3]));
    if (query === "") this.#report("");
    else if (number) this.#found(number[1] < derivation.size ? [Number(number[1])] : [], null);
    else if (stretch) this.around(stretch);
    else this.#scan(this.#test(query), 0);
  }

  // A rule's whole name finds that rule. Other text is sought in names and conclusions, in either
  // case unless it has a capital.
  #test(query) {
    const { derivation, notation } = this.page;
    if (derivation.calculus.rules.some(({ name }) => name === query)) {
      return (step) => derivation.rule(step).name === query;
    }
    const fold = query === query.toLowerCase() ? (text) => text.toLowerCase() : (text) => text;
    if (this.written?.notation !== notation) this.written = { notation, texts: new Map() };
    const { texts } = this.written;
    const textOf = (part) => {
      if (isText(part)) return part;
      const key = `${part.term} ${part.level}${part.style}`;
      if (!texts.has(key)) texts.set(key, notation.text([part], Search.room));
      return texts.get(key);
    };
    return (step) => {
      const text = `${derivation.rule(step).name} ${notation.conclusion(step).map(textOf).join("")}`;
      return fold(text).includes(query);
    };
  }

  #scan(test, from) {
    const { order } = this.page.derivation;
    const deadline = performance.now() + Search.slice;
    let next = from;
    for (; next < order.length && (next % 64 > 0 || performance.now() < deadline); next++) {
      if (test(order[next])) this.matches.push(order[next]);
    }
    this.timer = next < order.length ? setTimeout(() => this.#scan(test, next)) : null;
    if (this.at < 0) this.advance(1);
    this.#report();
  }

  #found(steps, span) {
    Object.assign(this, { matches: steps, span });
    this.advance(1);
    this.#report();
  }

  #report(text = this.#status()) {
    byId("matches").textContent = text;
    byId("next-match").hidden = byId("previous-match").hidden = this.matches.length < 2;
  }

  #status() {
    if (this.matches.length === 0) return this.timer ? "Searching…" : "No step found";
    const all = counted(this.matches.length, "step");
    return `${(this.at + 1).toLocaleString("en")} of ${all}${this.timer ? " so far…" : ""}`;
  }
}
