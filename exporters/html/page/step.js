// The selected step: its rule, this instance of the rule, and the values of the variables.
class StepView {
  constructor(page) {
    this.page = page;
    byId("step").addEventListener("mouseover", (event) => {
      const slot = event.target.closest("[data-slot]")?.dataset.slot;
      for (const each of byId("step").querySelectorAll("[data-slot]")) {
        each.classList.toggle("lit", each.dataset.slot === slot);
      }
    });
  }

  show(node, place) {
    const { derivation, notation } = this.page;
    const { step } = node;
    const rule = derivation.rule(step);
    const figure = notation.book.rules[derivation.ruleNumber(step)];
    const values = derivation.values(step);
    const uses = derivation.users(step).length;
    const facts = [
      place,
      uses > 1 && `used ${uses} times`,
      node.depth > 0 && `depth ${node.depth}`,
      derivation.refusal?.step === step ? "REFUSED" : derivation.faulty.has(step) && "not confirmed",
    ];
    if (uses === 0 && !derivation.claimed.has(step)) facts.push("no claim rests on it");
    byId("step-heading").textContent = `Step #${step}`;
    byId("step-note").textContent = facts.filter(Boolean).join(" · ");
    this.#showRule(rule, figure);
    this.#showInstance(step, figure, values);
    this.#showValues(rule, values);
    for (const id of derivation.refusal?.step === step ? ["rule", "instance"] : []) {
      byId(id).querySelectorAll(":scope > .phrase")[derivation.refusal.line]?.classList.add("fails");
    }
    byId("functions").replaceChildren(...rule.calls.map((id) => this.#definition(id)));
  }

  #showRule(rule, figure) {
    const line = (parts, kind) =>
      element("div", `phrase ${kind}`, ...parts.map((part) => StepView.#part(part, rule)));
    byId("rule").replaceChildren(
      ...figure.above.map((above) => line(above.parts, above.premise === null ? "condition" : "")),
      StepView.#bar(rule),
      line(figure.below, ""),
    );
  }

  #showInstance(step, figure, values) {
    const { derivation, notation } = this.page;
    const across = byId("instance").parentNode.clientWidth / RowList.characterWidth;
    const room = Math.max(60, Math.floor(1.7 * across)); // A line may wrap once.
    const line = (above) => {
      if (above.premise === null) {
        const phrase = Notation.fill(above.parts, values);
        return element("div", "phrase condition", notation.nodes(phrase, room));
      }
      const premise = derivation.premises(step)[above.premise];
      if (premise === undefined) return element("div", "phrase fails", "(missing)");
      const link = button("link", `#${premise}`, () => this.page.go(premise));
      return element("div", "phrase", notation.nodes(notation.conclusion(premise), room), link);
    };
    byId("instance").replaceChildren(
      ...figure.above.map(line),
      StepView.#bar(derivation.rule(step)),
      element("div", "phrase", notation.nodes(notation.conclusion(step), room)),
    );
  }

  #showValues(rule, values) {
    const entries = rule.variables.flatMap((name, slot) => {
      if (name === "_") return [];
      const value = element(
        "dd",
        "phrase",
        this.page.notation.nodes([Notation.hole(values[slot])], 200),
      );
      value.dataset.slot = slot;
      return [element("dt", "", StepView.#part({ slot }, rule)), value];
    });
    byId("values").replaceChildren(...entries);
  }

  // Functions may call each other, so a definition is filled in only when it is opened.
  #definition(id) {
    const { name, equations, calls } = this.page.derivation.calculus.functions[id];
    const details = element("details", "", element("summary", "", `Definition of ${name}`));
    const fill = () => {
      for (const equation of equations) details.append(element("div", "phrase", equation));
      details.append(
        ...calls.filter((other) => other !== id).map((other) => this.#definition(other)),
      );
    };
    details.addEventListener("toggle", fill, { once: true });
    return details;
  }

  static #part(part, rule) {
    if (isText(part)) return part;
    const variable = element("var", "", rule.variables[part.slot]);
    variable.dataset.slot = part.slot;
    return variable;
  }

  static #bar(rule) {
    return element("div", "bar-line", element("span", "rule-name", rule.name));
  }
}
