// Writes terms in the calculus's notation. A shared term can unfold exponentially, so each is
// given room, and what does not fit becomes "…". exporters/display/abridge.cpp does the same.
//
// A phrase is an array of strings and holes: {term, level, style, isMinor, continuesList, isPlain}.
class Notation {
  static widest = 2000;
  static alwaysShown = 4;

  constructor(derivation, book) {
    Object.assign(this, { derivation, book });
    this.widths = new Uint16Array(derivation.termStarts.length);
    for (let term = 0; term < this.widths.length; term++) {
      const parts = this.#unfold(Notation.hole(term));
      // A term without text of its own counts as one character, so that room bounds the work.
      const isCompound = (part) => derivation.arguments(part.term).length > 0;
      const silent = !parts.some(isText) && parts.some(isCompound);
      const width = total(parts.map((part) => this.#width(part))) + (silent ? 1 : 0);
      this.widths[term] = Math.min(width, Notation.widest + 1);
    }
  }

  static hole(term, style = " ") {
    return { term, level: 0, style };
  }

  // Puts terms in the slots of a form or of a rule's line.
  static fill(parts, terms) {
    return parts.map((part) => {
      if (isText(part)) return part;
      const { slot, level, style, isMinor } = part;
      return { term: terms[slot], level, style, isMinor };
    });
  }

  conclusion(step) {
    const form = this.book.judgments[this.derivation.rule(step).judgment];
    return Notation.fill(form.parts, this.derivation.conclusion(step));
  }

  text(phrase, room) {
    return this.#pieces(phrase, room).reduce((text, piece) => text + piece.text, "");
  }

  // If `opens`, each "…" is a button that shows more of what it stands for.
  nodes(phrase, room, opens = true) {
    const nodes = document.createDocumentFragment();
    for (const { text, kind, hidden } of this.#pieces(phrase, room)) {
      if (hidden && opens) nodes.append(this.#opener(text, hidden));
      else nodes.append(kind ? element("span", kind, text) : text);
    }
    nodes.normalize();
    return nodes;
  }

  #pieces(phrase, room) {
    const out = new Pieces();
    this.#write(phrase, Math.min(room, Notation.widest), out);
    return out.list;
  }

  #opener(shown, hole) {
    const more = button("more", shown, () => {
      const isAtom = this.derivation.head(hole.term) < 0;
      const parts = this.#unfold(hole);
      const opened = element("span", "", isAtom ? parts[0] : this.nodes(parts, 300));
      more.replaceWith(opened);
      opened.querySelector("button")?.focus({ preventScroll: true });
    });
    more.title = "Show more";
    return more;
  }

  #unfold(hole) {
    const { derivation } = this;
    const head = derivation.head(hole.term);
    if (head < 0) {
      return [derivation.atom(hole.term, hole.style === (head === Derivation.string ? "q" : "a"))];
    }
    const { name, isList } = derivation.calculus.constructors[head];
    if (isList) return this.#unfoldList(hole, this.book.separators[head]);
    const form = (hole.isPlain ? derivation.calculus.plain : this.book).constructors[head];
    const terms = derivation.arguments(hole.term);
    const shows = (slot) => slot === null || !this.book.blanks[derivation.head(terms[slot])];
    const parts = Notation.fill(form.parts, terms).filter((_, at) => shows(form.needs[at]));
    if (form.level < hole.level || (form.enclosedAlone && hole.style === "s"))
      return ["(", ...parts, ")"];
    if (parts.length === 1 && !isText(parts[0])) {
      parts[0].level = Math.max(parts[0].level, hole.level);
    }
    return parts.length === 0 && hole.style === "s" ? [name] : parts;
  }

  #unfoldList(hole, separator) {
    const joiner = hole.continuesList || hole.style === "s" ? null : separator;
    const style = hole.style === "s" ? " " : hole.style;
    const [first, rest] = this.derivation.arguments(hole.term);
    const parts = first === undefined ? [] : [Notation.hole(first, style)];
    if (first !== undefined && this.derivation.arguments(rest).length > 0) {
      if (joiner !== "") parts.push(joiner ?? ", ");
      parts.push({ term: rest, level: 0, style, isMinor: true, continuesList: joiner === null });
    }
    return joiner === null && !hole.continuesList ? ["[", ...parts, "]"] : parts;
  }

  #width(part) {
    if (isText(part)) return part.length;
    const head = this.derivation.head(part.term);
    const enclosed =
      head < 0 ? part.style === "q" : this.book.constructors[head].level < part.level;
    return this.widths[part.term] + (enclosed ? 2 : 0);
  }

  #write(phrase, room, out) {
    const holes = phrase.filter((part) => !isText(part));
    const needs = (wanted) =>
      holes.filter((hole) => !!hole.isMinor === wanted).map((hole) => this.#width(hole));
    const [minor, others] = [needs(true), needs(false)];
    // Contexts and the tails of lists get a fifth of the room, unless there is more to spare.
    const free = Math.max(0, room - ownWidth(phrase));
    const forMinor = Math.min(total(minor), Math.max(Math.floor(free / 5), free - total(others)));
    const minorShare = fairShare(minor, forMinor);
    const share = fairShare(others, free - forMinor);
    let unused = 0; // What a shortened term leaves of its share goes to the next.
    for (const part of phrase) {
      if (isText(part)) {
        out.put(part);
        continue;
      }
      const given = unused + Math.min(this.#width(part), part.isMinor ? minorShare : share);
      const before = out.used;
      this.#writeTerm(part, given, out);
      unused = Math.max(0, given - (out.used - before));
    }
  }

  // Where a format leaves arguments out with a "…" of its own, that opens to the constructor.
  static #writeHiding(text, hole, out) {
    for (const piece of text.split(/(…)/)) {
      out.put(piece, "", piece === "…" ? { ...hole, isPlain: true } : null);
    }
  }

  #writeTerm(hole, room, out) {
    const head = this.derivation.head(hole.term);
    const parts = this.#unfold(hole);
    const fits = this.#width(hole) <= Math.max(room, Notation.alwaysShown);
    if (head < 0) {
      const kind = head === Derivation.string ? "name" : "number";
      out.put(
        fits ? parts[0] : parts[0].slice(0, room > Notation.alwaysShown ? room - 1 : 0),
        kind,
      );
      if (!fits) out.put("…", "", hole);
    } else if (fits) {
      for (const part of parts) {
        if (!isText(part)) this.#writeTerm(part, Infinity, out);
        else if (this.book.constructors[head].hides) Notation.#writeHiding(part, hole, out);
        else out.put(part);
      }
    } else if (ownWidth(parts) + 2 * parts.filter((part) => !isText(part)).length > room) {
      out.put("…", "", hole);
    } else {
      const first = out.list.length;
      const toll = ownWidth(parts) === 0 ? 1 : 0;
      out.used += toll;
      this.#write(parts, room - toll, out);
      if (!out.list.slice(first).every(({ text }) => /^[…, ]*$/.test(text))) return;
      out.list.length = first;
      out.put("…", "", hole);
    }
  }
}

// What has been written so far. `hidden` is the hole that a "…" stands for.
class Pieces {
  list = [];
  used = 0; // Pieces that were withdrawn count too, so that room bounds the work.

  put(text, kind, hidden) {
    this.list.push({ text, kind, hidden });
    this.used += text.length;
  }
}

function isText(part) {
  return typeof part === "string";
}

function total(numbers) {
  return numbers.reduce((sum, number) => sum + number, 0);
}

function ownWidth(phrase) {
  return phrase.reduce((sum, part) => sum + (isText(part) ? part.length : 0), 0);
}

// Narrow terms get what they need, and each of the others this much.
function fairShare(needs, room) {
  let share = room;
  for (const [done, need] of needs.sort((a, b) => a - b).entries()) {
    share = Math.floor(room / (needs.length - done));
    if (need > share) break;
    room -= need;
  }
  return share;
}
