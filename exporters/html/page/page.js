// Joins the views: each tells the page what the reader chose, and the page tells the others.
class Page {
  static claimsAtOnce = 100;

  constructor(data) {
    this.derivation = new Derivation(data);
    this.#chooseNotation();
    this.tree = new TreeView(this);
    this.step = new StepView(this);
    this.source = new SourceView(this);
    this.store = new StoreView(this);
    this.search = new Search(this);
    this.interface = new InterfaceView(this);
    byId("program-column").hidden = !document.querySelector("#program-column > :not([hidden])");
    byId("quotes").parentNode.hidden = data.quoted.length === 0;
    byId("every-step").parentNode.hidden = !data.roles.includes("1");
    for (const id of ["notation", "quotes"]) byId(id).addEventListener("change", () => this.#redraw());
    byId("every-step").addEventListener("change", (event) => {
      const { step } = this.tree.selected;
      this.tree.reset(event.target.checked);
      this.tree.unfold(this.tree.roots, 12);
      this.go(step);
    });
    byId("help-button").addEventListener("click", () => byId("help").showModal());
    document.addEventListener("keydown", (event) => this.#press(event));
    addEventListener("hashchange", () => this.#followAddress());
    this.#showHeader();
    this.#showRefusal();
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
    const { size, refusal, roots } = this.derivation;
    this.go(step < size ? step : (refusal?.step ?? roots[0]));
  }

  #showRefusal() {
    const { refusal } = this.derivation;
    if (!refusal) return;
    const { step, message } = refusal;
    const link = button("link", `Step #${step}`, () => this.go(step));
    byId("refusal").append(link, `, rule ${this.derivation.rule(step).name}: ${message}`);
    byId("refusal-pane").hidden = false;
    byId("claims-heading").textContent = "Claims that are not proved";
    byId("claims-note").hidden = true;
    document.title = `REFUSED: ${document.title}`;
  }

  #showHeader() {
    const { calculus, sources, size } = this.derivation;
    const names = sources.map(({ name }) => name);
    const title = names.length > 3 ? counted(names.length, "file") : names.join(", ") || calculus.name;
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
      const text = this.exact.nodes(this.exact.conclusion(step), 320);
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

  // `exact` never quotes the sources, which are only labels.
  #chooseNotation() {
    const isPlain = !byId("notation").checked;
    this.exact = new Notation(this.derivation, { isPlain });
    const quotes = !isPlain && byId("quotes").checked;
    this.notation = quotes ? new Notation(this.derivation, { quotes }) : this.exact;
    byId("quotes").disabled = isPlain;
  }

  #redraw() {
    this.#chooseNotation();
    this.interface.redraw();
    this.#showClaims(0);
    this.tree.list.refresh();
    this.store.redraw();
    this.selected(this.tree.selected, this.source.span);
  }

  #press(event) {
    const isTyping = event.target.matches("#search") || byId("help").open;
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
