#include "exporters/display/phrase.hpp"

#include <algorithm>
#include <array>
#include <cctype>

#include "checker/text/text.hpp"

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

void add_piece(Phrase& phrase, const FormatPiece& piece, TermSpan arguments, bool is_context) {
  if (!piece.text.empty()) phrase.push_back(notation(piece.text));
  if (!piece.argument) return;
  phrase.push_back(Token::of(arguments[*piece.argument], piece.level, piece.style));
  phrase.back().is_context = is_context;
  phrase.back().is_tail = piece.optional;
}

}  // namespace

Phrasebook::Phrasebook(const Calculus& calculus, Formats formats)
    : calculus_(calculus), formats_(formats) {
  for (const Constructor& each : calculus.constructors) {
    constructors_.push_back(form_of(each.notation, each.name, each.parameters.size(), formats));
  }
  for (const Judgment& each : calculus.judgments) {
    judgments_.push_back(form_of(each.notation, each.name, each.parameters.size(), formats));
  }
}

bool Phrasebook::is_blank(ConstructorId head) const {
  if (head >= ConstructorId::Integer) return false;
  const Constructor& declared = calculus_.constructors[head];
  return declared.parameters.empty() && (form(head).pieces.empty() || separator(declared.sort));
}

Phrase Phrasebook::unfold(const Terms& terms, const Token& token) const {
  const ConstructorId head = terms.head(token.term());
  if (head == ConstructorId::Integer || head == ConstructorId::String) {
    constexpr std::size_t longest = 2000;
    const char style = token.style == Token::alone ? ' ' : token.style;
    return {{head == ConstructorId::String ? Token::Kind::Text : Token::Kind::Number,
             Printer{calculus_, terms, longest}.term(token.term(), token.level, style)}};
  }
  const Constructor& constructor = calculus_.constructors[head];
  if (calculus_.sorts[constructor.sort].is_list) return unfold_list(terms, token, constructor.sort);
  const bool enclosed = constructors_[head].needs_parentheses(token.level, token.style);
  Phrase phrase;
  if (enclosed) phrase.push_back(notation("("));
  const TermSpan arguments = terms.arguments(token.term());
  for (const FormatPiece& piece : constructors_[head].pieces) {
    if (piece.optional && is_blank(terms.head(arguments[piece.argument.value_or(0)]))) continue;
    add_piece(phrase, piece, arguments, false);
  }
  if (enclosed) phrase.push_back(notation(")"));
  if (constructors_[head].transparent() && phrase.size() == 1) {
    phrase[0].level = std::max(phrase[0].level, token.level);
  }
  if (phrase.empty() && token.style == Token::alone) return {notation(constructor.name)};
  return phrase;
}

Phrase Phrasebook::unfold_list(const Terms& terms, const Token& token, SortId sort) const {
  const bool opens = !token.continues_list;
  const char style = token.style == Token::alone ? ' ' : token.style;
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
    add_piece(phrase, form.pieces[at], arguments, at < form.contexts);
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
