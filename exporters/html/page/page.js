// Joins the views: each tells the page what the reader chose, and the page tells the others.
class Page {
  static claimsAtOnce = 100;

  constructor(data) {
    this.derivation = new Derivation(data);
    this.notation = new Notation(this.derivation, data.calculus.notation);
    this.tree = new TreeView(this);
    this.step = new StepView(this);
    this.source = new SourceView(this);
    this.store = new StoreView(this);
    this.search = new Search(this);
    byId("program-column").hidden = byId("source-pane").hidden && byId("store-pane").hidden;
    byId("notation").addEventListener("change", (event) => this.#useNotation(event.target.checked));
    byId("help-button").addEventListener("click", () => byId("help").showModal());
    document.addEventListener("keydown", (event) => this.#press(event));
    addEventListener("hashchange", () => this.#followAddress());
    this.#showHeader();
    this.#showClaims(0);
    this.tree.unfold(this.tree.roots, 12);
    this.#followAddress();
  }

  go(step) {
    this.tree.reveal(step);
    byId("tree").focus({ preventScroll: true });
  }

  selected(node, span = null) {
    span ??= this.#spanOf(node);
    const prefix = this.derivation.ownSpans.has(node.step) ? "" : "the same term stands at ";
    this.source.mark(span);
    this.step.show(node, span && prefix + this.source.describe(span));
    this.store.follow(node);
    // Browsers limit how often the address may change.
    clearTimeout(this.addressTimer);
    this.addressTimer = setTimeout(() => history.replaceState(null, "", `#${node.step}`), 300);
  }

  // A shared step has a span for each use: take the one within the span of the step it supports.
  #spanOf(node) {
    const spans = this.derivation.spansOf(node.step);
    let below = node.parent;
    if (spans.length < 2 || !below) return spans[0] ?? null;
    while (below.parent && this.derivation.spansOf(below.step).length !== 1) below = below.parent;
    const outer = this.derivation.spansOf(below.step)[0];
    const inside = spans.filter((span) => outer && encloses(outer, span));
    const twins = node.parent.children.filter(({ step }) => step === node.step);
    return inside.sort((a, b) => a.begin - b.begin)[twins.indexOf(node)] ?? inside[0] ?? spans[0];
  }

  #followAddress() {
    const step = Number(/^#(\d+)$/.exec(location.hash)?.[1]);
    this.go(step < this.derivation.size ? step : this.derivation.roots[0]);
  }

  #showHeader() {
    const { calculus, sources, size } = this.derivation;
    const title = sources.map(({ name }) => name).join(", ") || calculus.name;
    document.title = `${title}: derivation`;
    byId("title").textContent = title;
    byId("summary").textContent =
      `${counted(size, "step")} by the rules of ${calculus.name} version ${calculus.version}, ` +
      `SHA-256 ${calculus.sha256}`;
  }

  #showClaims(first) {
    const { claims } = this.derivation;
    const last = first + Page.claimsAtOnce;
    const items = claims.slice(first, last).map((step) => {
      const link = button("link", this.derivation.rule(step).name, () => this.go(step));
      const text = this.notation.nodes(this.notation.conclusion(step), 320);
      return element("li", "", link, element("span", "phrase", text));
    });
    if (last < claims.length) {
      const more = button("link", counted(claims.length - last, "more claim"), () => {
        more.parentNode.remove();
        this.#showClaims(last);
      });
      items.push(element("li", "", more));
    }
    if (first === 0) byId("claims").replaceChildren();
    byId("claims").append(...items);
  }

  #useNotation(wanted) {
    const { notation, plain } = this.derivation.calculus;
    this.notation = new Notation(this.derivation, wanted ? notation : plain);
    this.#showClaims(0);
    this.tree.list.refresh();
    this.store.redraw();
    this.selected(this.tree.selected, this.source.span);
  }

  #press(event) {
    const isTyping = event.target.matches("#search, select") || byId("help").open;
    if (isTyping || event.ctrlKey || event.metaKey || event.altKey) return;
    const action = {
      "/": () => this.search.focus(),
      "?": () => byId("help").showModal(),
      n: () => this.search.advance(1),
      N: () => this.search.advance(-1),
    }[event.key];
    if (!action) return;
    event.preventDefault();
    action();
  }
}

addEventListener("DOMContentLoaded", () => new Page(JSON.parse(byId("data").textContent)));
