// What the program exports, from the checked claim: a line for each binding. One that holds bindings
// of its own, such as a structure, opens to show them.
class InterfaceView {
  static linesAtOnce = 500;

  constructor(page) {
    this.page = page;
    const { derivation } = page;
    this.term = derivation.claims
      .map((claim) => derivation.listed(derivation.calculus.interfaces, claim))
      .find((term) => term !== undefined);
    byId("interface-pane").hidden = this.term === undefined;
    this.redraw();
  }

  redraw() {
    if (this.term === undefined) return;
    const items = this.page.exact.elements(Notation.hole(this.term));
    const caution = this.page.derivation.refusal ? ", not proved" : "";
    byId("interface-note").textContent = counted(items.length, "binding") + caution;
    byId("interface").replaceChildren();
    this.#list(byId("interface"), items);
  }

  #list(box, items) {
    box.append(...items.slice(0, InterfaceView.linesAtOnce).map((item) => this.#line(item)));
    const rest = items.slice(InterfaceView.linesAtOnce);
    if (rest.length === 0) return;
    const more = button("link", counted(rest.length, "more binding"), () => {
      more.remove();
      this.#list(box, rest);
    });
    box.append(more);
  }

  #line(item) {
    const { exact } = this.page;
    const sort = exact.sortOf(this.term);
    const parts = item.flatMap((part) => (isText(part) ? [part] : exact.unfold(part)));
    const isInner = (part) => !isText(part) && exact.sortOf(part.term) === sort;
    if (!parts.some(isInner)) return element("div", "phrase", exact.nodes(item, 400));
    const heading = parts.map((part) => (isInner(part) ? "…" : part));
    const details = element("details", "", element("summary", "", exact.nodes(heading, 200, false)));
    const fill = () =>
      parts.filter(isInner).forEach((part, at) => {
        if (at > 0) details.append(element("hr"));
        this.#list(details, exact.elements(part));
      });
    details.addEventListener("toggle", fill, { once: true });
    return details;
  }
}
