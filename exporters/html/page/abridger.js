// Fits phrases into a line, as exporters/display/abridge.cpp does. A shared term can unfold
// exponentially, so each is given room, and what does not fit becomes "…".
class Abridger {
  // In characters.
  static widest = 2000;
  static alwaysShown = 4;
  static longestName = 32;
  static leastShare = 12; // Less would be filled with ellipses.
  static elementShare = 48; // What an element may take from the rest of its list.

  constructor(notation) {
    this.notation = notation;
    this.widths = new Int16Array(notation.derivation.termStarts.length).fill(-1);
  }

  // Gives {text, kind, hidden} for each piece. `hidden` is the hole that a "…" stands for.
  pieces(phrase, room) {
    for (const part of phrase) if (!isText(part)) this.#measure(part.term);
    // A judgment that is a long sentence would leave its terms no room.
    const words = phrase.filter(isText).join("").length;
    if (words > Math.max(Math.floor(room / 2), Abridger.longestName)) room += words;
    const out = new Pieces();
    this.#write(phrase, Math.min(room, Abridger.widest), out);
    return Abridger.#joinGaps(out.list);
  }

  // The rests of a search tree's branches would each leave a mark. One mark opens to them all.
  static #joinGaps(pieces) {
    const joined = [];
    const opening = ({ hidden }) => hidden?.phrase ?? [hidden ?? "…"];
    const split = (piece) =>
      piece.hidden || piece.kind || !piece.text.startsWith("; …")
        ? piece
        : ["; ", "…", piece.text.slice(3)].filter(Boolean).map((text) => ({ text }));
    for (const piece of pieces.flatMap(split)) {
      joined.push(piece);
      if (joined.slice(-4).map(({ text }) => text).join("|") !== "; |…|; |…") continue;
      const [first, , second] = joined.splice(-3);
      joined.push({ text: "…", hidden: { phrase: [...opening(first), "; ", ...opening(second)] } });
    }
    return joined;
  }

  #measure(root) {
    const { derivation } = this.notation;
    // A term waits as its complement once its parts have been asked for.
    for (const waiting = [root]; waiting.length > 0;) {
      const next = waiting.pop();
      if (next >= 0 && this.widths[next] >= 0) continue;
      const parts = this.notation.unfold(Notation.hole(next < 0 ? ~next : next));
      if (next >= 0) {
        // For now it is too wide, as it is if a form shows it within itself.
        this.widths[next] = Abridger.widest + 1;
        waiting.push(~next, ...parts.filter((part) => !isText(part)).map((part) => part.term));
        continue;
      }
      // A term without text of its own counts as one character, so that room bounds the work.
      const isCompound = (part) => derivation.arguments(part.term).length > 0;
      const silent = !parts.some(isText) && parts.some(isCompound);
      const width = total(parts.map((part) => this.#width(part))) + (silent ? 1 : 0);
      this.widths[~next] = Math.min(width, Abridger.widest + 1);
    }
  }

  #width(part) {
    if (isText(part)) return part.length;
    const enclosed = part.style === "q" || this.notation.level(part.term) < part.level;
    return this.widths[part.term] + (enclosed ? 2 : 0);
  }

  // Whether it is written in full or not at all, with the term that holds it.
  #isFixed(part) {
    if (isText(part)) return true;
    const head = this.notation.head(part.term);
    const isName = head < 0 && head !== Derivation.quotation;
    return this.#width(part) <= (isName ? Abridger.longestName : Abridger.alwaysShown);
  }

  #fixedWidth(phrase) {
    return total(phrase.filter((part) => this.#isFixed(part)).map((part) => this.#width(part)));
  }

  #write(phrase, room, out) {
    const [contexts, tails, others] = [new Sharers(), new Sharers(), new Sharers()];
    const kindOf = ({ role }) => (role === "context" ? contexts : role === "tail" ? tails : others);
    for (const part of phrase) if (!this.#isFixed(part)) kindOf(part).needs.push(this.#width(part));
    // A context changes little from line to line, so it gets a fifth unless there is more to spare.
    let free = Math.max(0, room - this.#fixedWidth(phrase));
    free -= contexts.grant(Math.max(Math.floor(free / 5), free - others.need - tails.need));
    const element = Math.min(free, Abridger.elementShare);
    free -= others.grant(Math.max(free - tails.need, Math.floor(free / 2), element));
    tails.grant(free);
    let unused = 0; // What a shortened term leaves of its share goes to the next.
    for (const part of phrase) {
      if (isText(part)) {
        out.put(part);
      } else if (this.#isFixed(part)) {
        this.#writeTerm(part, Infinity, out);
      } else {
        const given = unused + kindOf(part).take(this.#width(part));
        const before = out.used;
        this.#writeTerm(part, given, out);
        unused = Math.max(0, given - (out.used - before));
      }
    }
  }

  #writeTerm(hole, room, out) {
    const head = this.notation.head(hole.term);
    const parts = this.notation.unfold(hole);
    const fits = this.#width(hole) <= room;
    if (head < 0) return Abridger.#writeAtom(hole, head, parts[0], fits ? Infinity : room, out);
    if (fits) {
      for (const part of parts) {
        if (!isText(part)) this.#writeTerm(part, Infinity, out);
        else if (this.notation.book.constructors[head].hides) Abridger.#writeHiding(part, hole, out);
        else out.put(part);
      }
      if (this.#width(hole) > 0) out.wholes++;
      return;
    }
    const fixed = this.#fixedWidth(parts);
    const folded = parts.filter((part) => !this.#isFixed(part)).length;
    if (folded === 0 || Math.max(fixed, 1) + folded > room) return out.put("…", "", hole);
    const [first, wholes] = [out.list.length, out.wholes];
    const toll = fixed === 0 ? 1 : 0;
    out.used += toll;
    this.#write(parts, room - toll, out);
    if (out.wholes > wholes || parts.some((part) => isText(part) && /[a-z\d]/i.test(part))) return;
    out.list.splice(first, Infinity, { text: "…", kind: "", hidden: hole });
  }

  static #writeAtom(hole, head, text, room, out) {
    const kind = { [Derivation.string]: "name", [Derivation.integer]: "number" }[head] ?? "";
    const short = room < Abridger.leastShare ? "…" : cutShort(text, room - 1);
    const kept = short === text ? text : short.slice(0, -1);
    out.put(kept, kind);
    if (kept !== text) out.put("…", "", { ...hole, from: kept.length });
    if (kept !== "") out.wholes++;
  }

  // Where a format leaves arguments out with a "…" of its own, that opens to the constructor.
  static #writeHiding(text, hole, out) {
    for (const piece of text.split(/(…)/)) {
      out.put(piece, "", piece === "…" ? { ...hole, isPlain: true } : null);
    }
  }
}

// What has been written so far.
class Pieces {
  list = [];
  used = 0; // Pieces that were withdrawn count too, so that room bounds the work.
  wholes = 0; // How many terms that say something have been written.

  put(text, kind, hidden) {
    this.list.push({ text, kind, hidden });
    this.used += text.length;
  }
}

// The terms of a phrase that share one part of its room.
class Sharers {
  needs = [];

  get need() {
    return total(this.needs);
  }

  // Narrow terms get what they need, and the others equal shares, the first ones first. It returns
  // how much of the offer they can use.
  grant(offer) {
    let room = Math.min(offer, this.need);
    this.left = this.share = room;
    for (const [done, need] of this.needs.sort((a, b) => a - b).entries()) {
      this.share = Math.floor(room / (this.needs.length - done));
      if (need > this.share) break;
      room -= need;
    }
    return this.left;
  }

  take(need) {
    const taken = Math.min(need, Math.max(this.share, Abridger.leastShare), this.left);
    this.left -= taken;
    return taken;
  }
}

function total(numbers) {
  return numbers.reduce((sum, number) => sum + number, 0);
}

// At most `count` characters, up to the end of a word if one is near, and then "…".
function cutShort(text, count) {
  if (text.length <= count) return text;
  const space = text.lastIndexOf(" ", count - 1);
  return `${text.slice(0, space >= 0 && count - space <= 24 ? space + 1 : count)}…`;
}
