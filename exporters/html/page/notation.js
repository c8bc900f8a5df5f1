// Unfolds terms in the calculus's notation, as exporters/display/phrase.cpp does.
//
// A phrase is an array of strings and holes: {term, level, style, role, continuesList, isPlain}.
// A role is "context", "tail" (the rest of a list) or empty.
class Notation {
  constructor(derivation, { isPlain = false, quotes = false }) {
    Object.assign(this, { derivation, isPlain });
    this.book = isPlain ? derivation.calculus.plain : derivation.calculus.notation;
    this.nodeOf = new Int32Array(derivation.termStarts.length).fill(-1);
    for (const pairs of [isPlain ? [] : derivation.formed, quotes ? derivation.quoted : []]) {
      for (let at = 0; at < pairs.length; at += 2) this.nodeOf[pairs[at]] = pairs[at + 1];
    }
    this.abridger = new Abridger(this);
  }

  static hole(term, style = " ") {
    return { term, level: 0, style };
  }

  // Puts terms in the slots of a form or of a rule's line.
  static fill(parts, terms) {
    return parts.map((part) => {
      if (isText(part)) return part;
      const { slot, level, style, role } = part;
      return { term: terms[slot], level, style, role };
    });
  }

  conclusion(step) {
    const form = this.book.judgments[this.derivation.rule(step).judgment];
    return Notation.fill(form.parts, this.derivation.conclusion(step));
  }

  // The conclusion, less the arguments that the display file calls quiet.
  brief(step) {
    const quiet = this.isPlain ? [] : this.derivation.calculus.quietSorts;
    const isQuiet = (part) => !isText(part) && quiet.includes(this.sortOf(part.term));
    return this.conclusion(step).map((part) => (isQuiet(part) ? "…" : part));
  }

  text(phrase, room) {
    return this.abridger.pieces(phrase, room).reduce((text, piece) => text + piece.text, "");
  }

  // If `opens`, each "…" is a button that shows more of what it stands for.
  nodes(phrase, room, opens = true) {
    const nodes = document.createDocumentFragment();
    for (const { text, kind, hidden } of this.abridger.pieces(phrase, room)) {
      if (hidden && opens) nodes.append(this.#opener(text, hidden));
      else nodes.append(kind ? element("span", kind, text) : text);
    }
    nodes.normalize();
    return nodes;
  }

  // A list as a phrase for each element, without what separates them. Of elements with one key,
  // only the last is given.
  elements(list) {
    const found = [];
    const isTail = (part) => part.role === "tail";
    const met = new Set();
    for (const waiting = [{ ...list, role: "tail" }]; waiting.length > 0;) {
      const next = waiting.pop();
      if (!isTail(next)) found.push(next);
      if (!isTail(next) || met.has(next.term)) continue;
      met.add(next.term);
      const parts = this.unfold({ ...next, style: " ", continuesList: true });
      const runs = [[]];
      for (const part of parts) {
        if (isTail(part)) runs.push(part, []);
        else runs.at(-1).push(part);
      }
      const trimmed = (run) => {
        const isSeparator = (part) => isText(part) && /^[\s,;]*$/.test(part);
        return run.filter((part, at) => !isSeparator(part) || (at > 0 && at < run.length - 1));
      };
      const kept = runs.map((run) => (isTail(run) ? run : trimmed(run)));
      const key = this.#key(next.term);
      for (const run of kept) if (!isTail(run)) run.key = key;
      waiting.push(...kept.filter((run) => isTail(run) || !run.every(isText)).reverse());
    }
    const last = new Map(found.map((item) => [item.key, item]));
    return found.filter((item) => item.key === undefined || last.get(item.key) === item);
  }

  #key(term) {
    const slot = this.book.constructors[this.head(term)]?.key ?? null;
    return slot === null ? undefined : this.derivation.arguments(this.#shown(term))[slot];
  }

  sortOf(term) {
    return this.derivation.calculus.constructors[this.derivation.head(term)]?.sort;
  }

  // The head and the level of what is shown for the term.
  head(term) {
    return this.derivation.head(this.#shown(term));
  }

  level(term) {
    const head = this.head(term);
    if (head === Derivation.quotation) return this.derivation.atom(this.#shown(term), true);
    return head < 0 ? Infinity : this.book.constructors[head].level;
  }

  // One level of a hole's term, in parentheses if it needs them.
  unfold(hole) {
    const { derivation } = this;
    const term = hole.isPlain ? hole.term : this.#shown(hole.term);
    const head = derivation.head(term);
    if (head < 0) return [this.#atom(hole, term, head)];
    const { name, isList } = derivation.calculus.constructors[head];
    const parts = isList ? this.#unfoldList(hole, head) : this.#unfoldForm(hole, term, head);
    if (parts.length > 0) return parts;
    return hole.style === "v" ? ["[]"] : hole.style === "s" ? [name] : [];
  }

  #shown(term) {
    return this.nodeOf[term] < 0 ? term : this.nodeOf[term];
  }

  #atom({ style, level }, term, head) {
    const text = (styled) => this.derivation.atom(term, styled);
    if (head === Derivation.quotation) return text(true) < level ? `(${text(false)})` : text(false);
    if (head === Derivation.integer) return text(style === "a");
    return style === "b" ? text(true).slice(1, -1) : text(style === "q");
  }

  #unfoldForm(hole, term, head) {
    const form = (hole.isPlain ? this.derivation.calculus.plain : this.book).constructors[head];
    const terms = this.derivation.arguments(term);
    const shows = (slot) => slot === null || !this.book.blanks[this.head(terms[slot])];
    const parts = Notation.fill(form.parts, terms).filter((_, at) => shows(form.needs[at]));
    if (form.level < hole.level || (form.enclosedAlone && hole.style === "s"))
      return ["(", ...parts, ")"];
    if (parts.length === 1 && !isText(parts[0])) {
      parts[0].level = Math.max(parts[0].level, hole.level);
    }
    return parts;
  }

  #unfoldList(hole, head) {
    const joiner = hole.continuesList || hole.style === "s" ? null : this.book.separators[head];
    const style = "sv".includes(hole.style) ? " " : hole.style;
    const [first, rest] = this.derivation.arguments(hole.term);
    const parts = first === undefined ? [] : [Notation.hole(first, style)];
    if (first !== undefined && this.derivation.arguments(rest).length > 0) {
      if (joiner !== "") parts.push(joiner ?? ", ");
      parts.push({ term: rest, level: 0, style, role: "tail", continuesList: joiner === null });
    }
    return joiner === null && !hole.continuesList ? ["[", ...parts, "]"] : parts;
  }

  #opener(shown, hole) {
    const more = button("more", shown, () => {
      const parts = hole.phrase?.flatMap((part) => (isText(part) ? part : this.unfold(part))) ??
        this.unfold(hole);
      const isAtom = !hole.phrase && !hole.isPlain && this.head(hole.term) < 0;
      const opened = element("span", "", isAtom ? parts[0].slice(hole.from) : this.nodes(parts, 300));
      more.replaceWith(opened);
      opened.querySelector("button")?.focus({ preventScroll: true });
    });
    more.title = "Show more";
    return more;
  }
}

function isText(part) {
  return typeof part === "string";
}
