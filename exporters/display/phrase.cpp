#include "exporters/display/phrase.hpp"

#include <algorithm>
#include <array>
#include <cctype>

#include "exporters/display/sugar.hpp"
#include "exporters/display/wording.hpp"

namespace typecert {
namespace {

constexpr std::array turnstiles = {"⊢", "⊨", "⊩", "|-", "|="};

Token notation(std::string text) { return {Token::Kind::Notation, std::move(text)}; }

Phrasebook::Form form_of(const Notation& declared, const std::string& name, std::size_t arity,
                         Phrasebook::Formats formats) {
  Phrasebook::Form form{format_pieces(declared, name, arity), declared.level};
  const bool silent = std::ranges::all_of(form.pieces, &std::string::empty, &FormatPiece::text);
  if (formats == Phrasebook::Formats::None || (formats != Phrasebook::Formats::All && silent)) {
    return {format_pieces({}, name, arity), Notation::atomic};
  }
  for (std::size_t at = 0; at < form.pieces.size() && form.contexts == 0; ++at) {
    for (const char* turnstile : turnstiles) {
      if (form.pieces[at].text.find(turnstile) != std::string::npos) form.contexts = at;
    }
  }
  form.open_comma =
      form.pieces.size() > 1 && form.pieces[0].text.empty() && form.pieces[1].text.starts_with(',');
  const std::string format = declared.format.value_or("");
  form.is_fragment = format.starts_with(' ') || format.starts_with(": ") || format.ends_with(' ');
  for (std::size_t at = 0; at < arity; ++at) {
    form.hides = form.hides ||
                 std::ranges::count(form.pieces, std::optional(at), &FormatPiece::argument) == 0;
  }
  return form;
}

void add_piece(Phrase& phrase, const Phrasebook::Form& form, std::size_t at, TermSpan arguments) {
  const FormatPiece& piece = form.pieces[at];
  if (!piece.text.empty()) phrase.push_back(notation(piece.text));
  if (!piece.argument) return;
  phrase.push_back(Token::of(arguments[*piece.argument], piece.level, piece.style));
  phrase.back().is_tail = at < form.tails.size() && form.tails[at];
}

/// The style that `Printer` knows, and that a list passes on to its elements.
char inner_style(char style) {
  return style == Token::alone || style == Token::visible ? ' ' : style;
}

/// A context may show as nothing, and so may a list that leaves its brackets behind.
void make_lists_visible(Phrasebook::Form& form, const auto& is_list) {
  for (FormatPiece& piece : std::span(form.pieces).subspan(form.contexts)) {
    const std::string& text = piece.text;
    const bool bracketed = text.ends_with('(') || text.ends_with('[') || text.ends_with('{');
    if (piece.argument && piece.style == ' ' && !bracketed && is_list(*piece.argument))
      piece.style = Token::visible;
  }
}

}  // namespace

Phrasebook::Phrasebook(const Calculus& calculus, Formats formats, const Extras& extras)
    : calculus_(calculus), formats_(formats), sugar_(extras.sugar) {
  const bool is_plain = formats == Formats::None;
  for (const Constructor& each : calculus.constructors) add_constructor(each);
  for (const Judgment& each : calculus.judgments) {
    const JudgmentId id = judgments_.next_id();
    const bool is_reworded = extras.guide != nullptr && extras.guide->formats.contains(id);
    add_judgment(each, is_reworded ? extras.guide->formats.at(id) : each.notation);
  }
  if (extras.guide != nullptr) add_guide_forms(*extras.guide);
  if (extras.wording == nullptr || is_plain) return;
  for (const auto& [id, declared] : extras.wording->function_notations) {
    const Function& function = calculus.functions[id];
    Form form = form_of(declared, function.name, function.parameters.size(), formats);
    make_lists_visible(form, [&](std::size_t at) { return is_sequence(function.parameters[at]); });
    functions_.emplace(id, std::move(form));
  }
}

void Phrasebook::add_constructor(const Constructor& constructor) {
  const std::vector<SortId>& sorts = constructor.parameters;
  Form form = form_of(constructor.notation, constructor.name, sorts.size(), formats_);
  form.sort = constructor.sort;
  for (const FormatPiece& piece : form.pieces) {
    const bool recurs = piece.argument && sorts[*piece.argument] == form.sort;
    form.tails.push_back(piece.optional || (recurs && is_sequence(form.sort)));
  }
  constructors_.push_back(std::move(form));
}

void Phrasebook::add_judgment(const Judgment& judgment, const Notation& notation) {
  Form form = form_of(notation, judgment.name, judgment.parameters.size(), formats_);
  make_lists_visible(form, [&](std::size_t at) { return is_sequence(judgment.parameters[at]); });
  judgments_.push_back(std::move(form));
}

void Phrasebook::add_guide_forms(const Guide& guide) {
  for (const Guide::Form& each : guide.forms) {
    Form form{each.pieces, each.level, each.pattern.sort};
    form.key = each.key;
    for (const FormatPiece& piece : form.pieces)
      form.tails.push_back(piece.argument && each.holes[*piece.argument].is_tail);
    constructors_.push_back(std::move(form));
  }
}

bool Phrasebook::is_sequence(SortId sort) const {
  bool ends = false;
  bool recurs = false;
  for (const ConstructorId id : calculus_.sorts[sort].constructors) {
    const Constructor& each = calculus_.constructors[id];
    ends = ends || (each.parameters.empty() && each.notation.format == "");
    recurs = recurs || std::ranges::count(each.parameters, sort) > 0;
  }
  return calculus_.sorts[sort].is_list || (ends && recurs);
}

const Phrasebook::Form* Phrasebook::form(FunctionId id) const {
  const auto found = functions_.find(id);
  return found == functions_.end() ? nullptr : &found->second;
}

bool Phrasebook::is_blank(ConstructorId head) const {
  if (index(head) >= constructors_.size()) return false;
  if (index(head) >= calculus_.constructors.size()) return form(head).pieces.empty();
  const Constructor& declared = calculus_.constructors[head];
  return declared.parameters.empty() && (form(head).pieces.empty() || separator(declared.sort));
}

TermId Phrasebook::shown(TermId term) const {
  return sugar_ == nullptr || formats_ == Formats::None ? term : sugar_->shown(term);
}

bool Phrasebook::is_quote(ConstructorId head) const {
  return sugar_ != nullptr && head == sugar_->quote_head();
}

int Phrasebook::level(const Terms& terms, TermId term) const {
  const TermId node = shown(term);
  const ConstructorId head = terms.head(node);
  if (is_quote(head)) return static_cast<int>(Terms::small(terms.argument(node, 1)));
  return head < ConstructorId::Integer ? form(head).level : Notation::atomic;
}

SortId Phrasebook::sort_of(const Terms& terms, TermId term) const {
  const ConstructorId head = terms.head(term);
  if (index(head) < constructors_.size()) return form(head).sort;
  return head == ConstructorId::Integer ? SortId::Int : SortId::String;
}

Phrase Phrasebook::unfold(const Terms& terms, const Token& token) const {
  Token node = token;
  node.id = index(shown(token.term()));
  const ConstructorId head = terms.head(node.term());
  if (head >= ConstructorId::Integer) return unfold_atom(terms, node);
  if (is_quote(head)) {
    const Token quote{Token::Kind::Quote,
                      std::string(terms.string(terms.argument(node.term(), 0)))};
    if (level(terms, node.term()) >= token.level) return {quote};
    return {notation("("), quote, notation(")")};
  }
  const bool is_declared = index(head) < calculus_.constructors.size();
  const SortId sort = form(head).sort;
  Phrase phrase = is_declared && calculus_.sorts[sort].is_list ? unfold_list(terms, node, sort)
                                                               : unfold_form(terms, node);
  if (phrase.empty() && token.style == Token::visible) return {notation("[]")};
  if (phrase.empty() && token.style == Token::alone)
    return {notation(calculus_.constructors[terms.head(token.term())].name)};
  return phrase;
}

Phrase Phrasebook::unfold_atom(const Terms& terms, const Token& token) const {
  constexpr std::size_t longest = 2000;
  const bool is_string = terms.head(token.term()) == ConstructorId::String;
  const bool is_bare = is_string && token.style == Token::bare;
  std::string text = Printer{calculus_, terms, longest}.term(
      token.term(), token.level, is_bare ? 'q' : inner_style(token.style));
  if (is_bare) text = text.substr(1, text.size() - (text.ends_with('"') ? 2 : 1));
  return {{is_string ? Token::Kind::Text : Token::Kind::Number, std::move(text)}};
}

Phrase Phrasebook::unfold_form(const Terms& terms, const Token& token) const {
  const Form& used = form(terms.head(token.term()));
  const bool enclosed = used.needs_parentheses(token.level, token.style);
  Phrase phrase;
  if (enclosed) phrase.push_back(notation("("));
  for (std::size_t at = 0; at < used.pieces.size(); ++at) {
    const FormatPiece& piece = used.pieces[at];
    if (piece.optional &&
        is_blank(terms.head(shown(terms.argument(token.term(), piece.argument.value_or(0))))))
      continue;
    add_piece(phrase, used, at, terms.arguments(token.term()));
  }
  if (enclosed) phrase.push_back(notation(")"));
  if (used.transparent() && phrase.size() == 1) {
    phrase[0].level = std::max(phrase[0].level, token.level);
  }
  return phrase;
}

Phrase Phrasebook::unfold_list(const Terms& terms, const Token& token, SortId sort) const {
  const bool opens = !token.continues_list;
  const char style = inner_style(token.style);
  const auto joiner = opens && token.style != Token::alone ? separator(sort) : std::nullopt;
  const TermSpan parts = terms.arguments(token.term());
  Phrase phrase;
  if (opens && !joiner) phrase.push_back(notation("["));
  if (!parts.empty()) phrase.push_back(Token::of(parts[0], 0, style));
  if (!parts.empty() && !terms.arguments(parts[1]).empty()) {
    phrase.push_back(notation(joiner.value_or(", ")));
    phrase.push_back(Token::of(parts[1], 0, style));
    phrase.back().is_tail = true;
    phrase.back().continues_list = !joiner;
  }
  if (opens && !joiner) phrase.push_back(notation("]"));
  return phrase;
}

Phrase Phrasebook::judgment(JudgmentId id, TermSpan arguments) const {
  Phrase phrase;
  const Form& form = judgments_[id];
  for (std::size_t at = 0; at < form.pieces.size(); ++at) {
    add_piece(phrase, form, at, arguments);
    if (form.pieces[at].argument) phrase.back().is_context = at < form.contexts;
  }
  return phrase;
}

Phrase Phrasebook::outline(const Form& form, const std::vector<SortId>& sorts) const {
  Phrase phrase;
  for (const FormatPiece& piece : form.pieces) {
    if (!piece.text.empty()) phrase.push_back(notation(piece.text));
    if (!piece.argument) continue;
    phrase.push_back({Token::Kind::Variable, calculus_.sorts[sorts[*piece.argument]].name});
  }
  return with_gaps(phrase);
}

Phrase instantiate(Phrase phrase, TermSpan values) {
  for (Token& token : phrase) {
    if (token.kind != Token::Kind::Variable || values[token.id] == TermId::None) continue;
    token = Token::of(values[token.id], token.level, token.style);
  }
  return phrase;
}

bool is_silent(const Terms& terms, const Phrase& parts) {
  const auto compound = [&](const Token& part) { return !terms.arguments(part.term()).empty(); };
  return std::ranges::all_of(parts, &Token::is_term) && std::ranges::any_of(parts, compound);
}

bool needs_gap(const Token& token) {
  if (token.kind != Token::Kind::Notation) return true;
  if (token.text.empty()) return false;
  const auto begins = [&](const char* turnstile) { return token.text.starts_with(turnstile); };
  const auto [code, length] = code_point(token.text, 0);
  const bool is_spaced_arrow = code >= U'←' && code <= U'⇿' && token.text[length] == ' ';
  return is_spaced_arrow || std::isalnum(token.text[0] & 0xFF) != 0 ||
         std::ranges::any_of(turnstiles, begins);
}

Phrase with_gaps(const Phrase& phrase) {
  Phrase spaced;
  for (const Token& token : phrase) {
    if (!spaced.empty() && spaced.back().kind == Token::Kind::Variable && needs_gap(token)) {
      spaced.push_back(notation(" "));
    }
    spaced.push_back(token);
  }
  return spaced;
}

std::string spell(const Phrase& phrase) {
  std::string text;
  for (const Token& token : phrase) text += token.text;
  return text;
}

std::string printable(std::string_view bytes) {
  std::string text;
  for (std::size_t at = 0; at < bytes.size();) {
    const auto [code, length] = code_point(bytes, at);
    const bool commands = code < ' ' ? code != '\t' && code != '\n' : code >= 0x7F && code < 0xA0;
    const bool reorders = (code >= 0x2028 && code <= 0x202E) || (code >= 0x2066 && code <= 0x2069);
    append_utf8(text, length == 0 || commands || reorders ? U'\uFFFD' : code);
    at += std::max<std::size_t>(length, 1);
  }
  return text;
}

std::size_t characters(std::string_view text) {
  return std::ranges::count_if(text, [](char byte) { return (byte & 0xC0) != 0x80; });
}

}  // namespace typecert
